library(grid)
getErrorMessage <- function(expr) tryCatch(expr, error = conditionMessage)
mixed <- unit(1:3, c("cm", "npc", "lines"))

## a unit of one kind is a numeric vector with a code
dput(unclass(unit(1:2, "in")))
class(unit(1, "cm"))
#> structure(c(1, 2), unit = 2L)
#> [1] "simpleUnit" "unit"       "unit_v2"   

## a unit of several kinds is a list of terms
dput(unclass(mixed[2]))
#> list(list(2, NULL, 0L))

## amounts of one kind add at once
unit(1:2, "cm") + unit(1, "cm")
#> [1] 2cm 3cm

## different kinds form a flat sum
2 * (unit(1, "npc") - unit(1, "cm")) + unit(3, "mm")
#> [1] sum(2npc, -2cm, 3mm)

## summaries and parallel summaries
max(unit(1:3, "cm"))
min(mixed)
unit.pmax(unit(1:2, "cm"), unit(1, "npc"))
unit.psum(unit(1:2, "cm"), unit(1, "cm"))
unit.pmin(unit(1:2, "cm"), unit(1.5, "cm"))
#> [1] 3cm
#> [1] min(1cm, 2npc, 3lines)
#> [1] max(1cm, 1npc) max(2cm, 1npc)
#> [1] 2cm 3cm
#> [1] 1cm   1.5cm

## subsetting, replacement, repetition and concatenation
x <- unit(1:3, "cm")
x[2] <- unit(1, "npc")
x[-1]
x[[1]]
rep(mixed, length.out = 4)
unit.c(x[1], unit(NA, "mm"))
#> [1] 1npc 3cm 
#> [1] 1cm
#> [1] 1cm    2npc   3lines 1cm   
#> [1] 1cm  NAmm

## unitType, as.numeric and format
unitType(unit.c(mixed[1] + mixed[2], mixed[3]), recurse = TRUE)
as.numeric(mixed)
format(unit(1 / 3, "npc"), digits = 2)
#> $sum
#> $sum$cm
#> [1] "cm"
#>
#> $sum$npc
#> [1] "npc"
#>
#>
#> $lines
#> [1] "lines"
#>
#> [1] 1 2 3
#> [1] "0.33npc"

## absolute.size replaces relative terms
absolute.size(mixed)
#> [1] 1cm    1null  3lines

## a unit of R 3 is upgraded
as.character(structure(2, class = "unit", valid.unit = 1L, unit = "cm"))
#> [1] "2cm"

## an unknown unit is an error
getErrorMessage(unit(1, "furlongs"))
#> [1] "Invalid unit"

## an index beyond the end is an error
getErrorMessage(mixed[4])
#> [1] "index out of bounds (\"unit\" subsetting)"

## units cannot be multiplied together
getErrorMessage(mixed * mixed)
#> [1] "only one operand may be a unit"

## a string unit needs a string
getErrorMessage(unit(1, "strwidth"))
#> [1] "no string supplied for 'strwidth/height' unit"

## lapply ignores the length method of a list
length(lapply(arrow(), class))
#> [1] 4
