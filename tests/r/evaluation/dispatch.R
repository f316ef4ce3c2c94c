options(error = expression(NULL))
describe <- function(x, ...) UseMethod("describe")
describe.default <- function(x, ..., extra = "none") cat("default", extra, "\n")
describe.child <- function(x, ...) { cat("child", .Generic, "\n"); x <- 1; NextMethod(extra = "given") }
describe.parent <- function(x, ...) { cat("parent", class(x), "\n"); print(sys.call()); NextMethod() }
describe.numeric <- function(x, ...) cat("numeric\n"); describe.matrix <- function(x, ...) { cat("matrix\n"); NextMethod() }
object <- structure(list(), class = c("child", "parent"))
describe(object); describe(1L); describe(matrix(1)); describe("a"); describe.child(object)
lonely <- function(x) UseMethod("lonely"); lonely(1)
lonely(object)
second <- function(a, b) { note <- "from generic"; UseMethod("second", b) }; second.character <- function(a, b) note; second(1, "x")
local({ describe.local <- function(x, ...) "found"; describe(structure(1, class = "local")) })
money <- function(x) structure(x, class = "money")
print.money <- function(x, ...) cat("$", format(unclass(x)), "\n")
Ops.money <- function(e1, e2) { cat(.Generic, nargs(), .Method, "\n"); value <- NextMethod(); value }
money(1) + 2; 3 * money(2); -money(1); money(1) > money(0)
Math.money <- function(x, ...) money(get(.Generic)(unclass(x), ...)); round(money(1.26), 1); sqrt(money(4))
Summary.money <- function(..., na.rm) paste(.Generic, na.rm); max(money(1)); range(money(1), na.rm = TRUE)
`+.other` <- function(e1, e2) "other"; unclass(suppressWarnings(money(1) + structure(1, class = "other")))
`[.money` <- function(x, i) money(NextMethod()); money(1:5)[2:3]; money(1:2)[]
`[<-.money` <- function(x, i, value) { cat("setting\n"); NextMethod() }; m <- money(1:3); m[2] <- 9L; m
`$.record` <- function(x, name) paste("field", name); `$<-.record` <- function(x, name, value) { attr(x, name) <- value; x }
r <- structure(list(), class = "record"); r$abc; r$k <- 1; attr(r, "k")
`$.plain` <- function(x, name) NextMethod(); structure(list(a = 1), class = "plain")$a
`[[.lazy` <- function(x, i) substitute(i); structure(1, class = "lazy")[[a + b]]
length.money <- function(x) 99L; length(m); c.money <- function(...) "combined"; c(m, 1)
as.character.money <- function(x, ...) "text"; as.character(m); paste(m)
rep.money <- function(x, ...) "repeated"; rep(m, 2); unlist.record <- function(x, ...) "flat"; unlist(r)
as.double.money <- function(x, ...) 0; as.numeric(m); seq.money <- function(...) "seq"; seq(m)
inherits(object, c("z", "parent"), which = TRUE); inherits(1L, "numeric"); inherits(matrix(1), "matrix"); .class2(matrix(1L))
.S3method("describe", "registered", function(x, ...) "registered"); describe(structure(1, class = "registered"))
UseMethod("describe")

# In a group method, .Class starts at the class whose method runs.
Ops.outer <- function(e1, e2) c(.Class, "|", NextMethod(.Generic))
Ops.inner <- function(e1, e2) as.vector(.Class)
structure(1, class = c("first", "outer", "inner", "last")) + 1
