## require announces only a package that it attaches
print(require(splines))
print(require("splines", character.only = TRUE))
detach("package:splines")
#> Loading required package: splines
#> [1] TRUE
#> [1] TRUE

## require passes include.only on
require(splines, include.only = "bs", quietly = TRUE)
ls("package:splines")
detach("package:splines")
#> [1] "bs"

## an absent package gives FALSE and a warning
print(tryCatch(require(absent.package), warning = conditionMessage))
print(suppressWarnings(require(absent.package, quietly = TRUE)))
#> Loading required package: absent.package
#> [1] "there is no package called ‘absent.package’"
#> [1] FALSE
