# Serialization gives GNU R's bytes, reads them back, and refuses damaged input.
source("../fixtures/scratch_folder.R")

show <- function(x, ...) cat(gsub("\n", " ", rawToChar(serialize(x, NULL, ascii = TRUE, ...))), "\n")
latin <- "\xe9"
Encoding(latin) <- "latin1"
values <- list(NULL, 1:3, c(1, NA, NaN, -Inf, 0.25), c("a b\n\"?'\\", "é", NA, ""), latin, as.raw(1:2), 1i, NA,
               quote(f(a = 1, b[, 2])), factor("a"), matrix(c(2L, 4L), 1), pairlist(a = 1, 2), expression(a, 1),
               y ~ x, `if`, sum, asS4(1), list(a = NULL), globalenv(), baseenv(), emptyenv(), function(x, y = 2) x)
for (x in values) show(x)
for (options in list(list(), list(xdr = FALSE), list(ascii = TRUE), list(ascii = NA), list(version = 2)))
    print(identical(unserialize(do.call(serialize, c(list(values, NULL), options), quote = TRUE)), values))
serialize(c(a = NA_real_), NULL)
serialize(c(1L, 3L), NULL, xdr = FALSE, version = 2)
rawToChar(serialize(0.1, NULL, ascii = NA))

e <- new.env(size = 3)
e$a <- 1
lockBinding("a", e)
makeActiveBinding("b", function() "active", e)
delayedAssign("p", 1 + 2, assign.env = e)
e$self <- e
show(e)
copy <- unserialize(serialize(list(e, e), NULL))
c(identical(copy[[1]], copy[[2]]), identical(copy[[1]]$self, copy[[1]]), bindingIsLocked("a", copy[[1]]))
str(mget(c("a", "b", "p"), copy[[1]]))
later <- unserialize(serialize((function(x, ...) function() list(x, ...))(1 + 2, a = 3), NULL))
str(later())
unserialize(serialize(paste, NULL))(1, 2, sep = "-")
unserialize(serialize(asNamespace("stats"), NULL))
unserialize(serialize(list(e, quote(a), quote(a)), NULL, refhook = function(x) "name"), refhook = toupper)

# Written by GNU R: deferred strings, a sorted vector and a compiled function.
fromWords <- function(text) unserialize(charToRaw(gsub(" ", "\n", paste("A 3 262658 197888 5 UTF-8", text, ""))))
fromWords(paste("238 2 1 262153 15 deferred_string 2 1 262153 4 base 2 13 1 16 254 2 238 2 1 262153 14 compact_intseq",
                "2 767 2 13 1 13 254 14 3 2 1 1 254 13 1 0 254"))
fromWords("238 2 1 262153 9 wrap_real 2 1 262153 4 base 2 13 1 14 254 2 14 2 1 2 13 2 1 1 254")
fromWords(paste("1027 253 1026 1 262153 1 x 251 254 21 1 13 6 12 20 1 42 0 1 3 6 254 0 1 262153 1 - 2 254 0 511 0 254",
                "1 511 13 781 6 NA 1 1 0 0 0 1026 1 262153 5 class 16 1 262153 16 expressionsIndex 254"))(2)

for (compress in list(TRUE, FALSE, "bzip2", "xz")) {
    saveRDS(values, "v.rds", compress = compress)
    save(values, latin, file = "v.rda", compress = compress)
    print(c(identical(readRDS("v.rds"), values), load("v.rda", e <- new.env()), identical(e$values, values)))
}
save(latin, file = "v.rda", ascii = TRUE)
load("v.rda", verbose = TRUE)
str(infoRDS("v.rds"))
con <- file("two", "wb")
for (i in 1:2) serialize(i, con)
close(con)
con <- file("two", "rb")
c(unserialize(con), unserialize(con))
attempt(unserialize(con))
close(con)
saveRDS("through a connection", con <- gzfile("c.rds"))
readRDS(con)
close(con)

from <- list2env(list(n = 1:3, counter = (function(i, ...) function() i <<- i + sum(...))(0, 1, 2)))
for (compress in list(TRUE, FALSE, 2, 3)) {
    tools:::makeLazyLoadDB(from, paste0("db", compress), compress = compress)
    lazyLoad(paste0("db", compress), into <- new.env())
    print(c(into$n, into$counter(), into$counter()))
}

writeLines("hello", "text")
attempt(readRDS("text"))
attempt(load("text"))
attempt(readRDS("absent"))
attempt(unserialize(serialize(1:10 + 0, NULL)[1:40]))
attempt(fromWords("99"))
attempt(fromWords("1048575"))
attempt(save(no, such, file = "v.rda"))
attempt(saveRDS(1, "v.rds", compress = "zip"))
attempt(serialize(1, NULL, version = 4))
