## writeBin and readBin convert long doubles
writeBin(pi, raw(), size = 16)[1:10]
readBin(writeBin(c(pi, NA, -Inf, 0, 5e-324), raw(), size = 16), "double", 5, size = 16)
#>  [1] 00 c0 68 21 a2 da 0f c9 00 40
#> [1]  3.141593e+00            NA          -Inf  0.000000e+00 4.940656e-324

## the bounds and costs of approximate matching
.amatch_bounds(list(ins = 2, all = 3))
.amatch_costs(list(ins = 2))
#>          cost    insertions     deletions substitutions           all 
#>            NA             2             3             3             3 
#>    insertions     deletions substitutions 
#>             2             1             1 

## .TAOCP1997init gives the initial state of Knuth's generator
.TAOCP1997init(12345)[c(1, 50, 100)]
#> [1]  343646354  863191412 1059701570

## .handleSimpleError calls the handler with a condition
.handleSimpleError(conditionMessage, "text", quote(f()))
#> [1] "text"

## .signalSimpleWarning signals a warning with the call
tryCatch(.signalSimpleWarning("text", quote(f())), warning = conditionCall)
#> f()

## .rmpkg and .detach act on the search path
.rmpkg("package:stats")
attach(list(), name = "scratch")
.detach(2L)
"scratch" %in% search()
#> [1] "stats"
#> [1] FALSE

## .mergeImportMethods merges a method table
imports <- list2env(list(table = list2env(list(a = 1))))
invisible(.mergeImportMethods(imports, list2env(list(table = list2env(list(b = 2)))), "table"))
ls(imports$table)
#> [1] "a" "b"

## memory.profile counts closures
before <- memory.profile()[["closure"]]
closures <- lapply(1:5000, function(i) function() i)
memory.profile()[["closure"]] - before >= 4000
#> [1] TRUE

## isNamespaceLoaded is an internal function
c(isNamespaceLoaded("stats"), isNamespaceLoaded("absent"), ".Internal" %in% all.names(body(isNamespaceLoaded)))
#> [1]  TRUE FALSE  TRUE

## .Fortran calls the QR routines of base
decomposition <- .Fortran(.F_dqrdc2, qr = cbind(1, 1:3), 3L, 3L, 2L, 1e-7, rank = 0L, qraux = double(2), 1:2, double(4))
decomposition$rank
.Fortran(.F_dqrcf, decomposition$qr, 3L, 2L, decomposition$qraux, c(3, 5, 7), 1L, coef = double(2), 0L)$coef
#> [1] 2
#> [1] 1 2
