# People, references, method lookup, hash tables and stacking.
attempt <- function(expr) tryCatch(withCallingHandlers(print(expr), warning = function(w) {
    cat("Warning:", conditionMessage(w), "\n")
    invokeRestart("muffleWarning")
}), error = function(e) cat("Error:", conditionMessage(e), "\n"))

people <- c(person(c("Ann", "B."), "Cee", email = "a@b.c", role = c("aut", "cre")),
            as.person("Jo van der Berg <j@b.c> [ctb] (a, b) and Dee Eff"), person("Some Team"))
people
people$family
people[2]$role <- "aut"
format(people, c("family", "given"), braces = list(family = c("", ",")))
writeLines(format(people[1:2], style = "R"))
toBibtex(people)
attempt(person("A", role = "zzz"))
entries <- c(bibentry("Article", title = "A {T}itle", author = people[c(1, 3)], journal = "J", year = 2000, volume = 1,
                      number = 2, pages = "1--5", doi = "10.1/x", key = "k", header = "Cite as"),
             bibentry("book", title = "B", author = "Al Bee", publisher = "P", year = 1999, key = "b"))
entries
for (style in c("Bibtex", "citation", "R", "html")) print(entries["k"], style = style)
print(entries, style = "citation")
sort(entries)$key
c(cite("k,b", entries), cite("k", entries, textual = TRUE, after = "p. 2"))
attempt(bibentry("Article", title = "T"))
citation(auto = list(Package = "p", Title = "T", Version = "1.0", Date = "2020-01-01",
                     `Authors@R` = "person('A', 'B', role = c('aut', 'cre'))"))

area <- function(shape) UseMethod("area")
area.square <- function(shape) 1
registerS3method("area", "disc", function(shape) pi)
methods(area)
attr(methods("area"), "info")
methods(class = "square")
methods(class = "roman")
getS3method("area", "disc")(1)
attempt(getS3method("area", "line"))
c(isS3method("area.square"), isS3method("t.test"), isS3method("as.list.data.frame"), isS3stdGeneric(area))
getAnywhere("area.square")
getAnywhere("print.roman")$where
getAnywhere(nothing.here)

table <- hashtab()
table[[list(1, "a")]] <- "list"
sethash(table, 1L, "integer")
c(gethash(table, list(1, "a")), gethash(table, 1, "none"), length(table), remhash(table, 1L), numhash(table))
maphash(unserialize(serialize(table, NULL)), function(key, value) str(key))

long <- stack(list(a = 1:2, b = 3:4))
long
unstack(long)
unstack(long[-1, ], values ~ ind)
attempt(warnErrList(list(1, simpleError("bad"), simpleError("bad"), simpleError("worse", quote(f())))))
localeToCharset("en_GB.UTF-8")
timestamp("now")

topenv(sd)
tools::toRd(c("a%b{c}\\d", NA))
tools::read.00Index(textConnection(c("a    First item", "     continued", "bb\tSecond", "", "c")))
