## useAsDefault alone gives the arguments of a new generic
invisible(suppressMessages(setGeneric("convert", useAsDefault = function(x, unit = "second") unit)))
convert(1)
getGeneric("convert")@signature[1:2]
#> [1] "second"
#> [1] "x"    "unit"
