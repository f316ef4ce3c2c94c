noon <- as.POSIXct("2020-03-01 12:00", "UTC")

## as.POSIXct changes the zone of a time only on request
attributes(as.POSIXct(noon))
as.POSIXct(noon, tz = "Asia/Tokyo")
#> $class
#> [1] "POSIXct" "POSIXt" 
#>
#> $tzone
#> [1] "UTC"
#>
#> [1] "2020-03-01 21:00:00 JST"

## as.POSIXct converts NULL, NA, text and factors
dput(as.POSIXct(NULL))
dput(as.POSIXct(c(a = NA), tz = "UTC"))
as.POSIXct(factor("01.02.2020"), tz = "UTC", format = "%d.%m.%Y")
#> structure(integer(0), class = c("POSIXct", "POSIXt"), tzone = "")
#> structure(NA_real_, class = c("POSIXct", "POSIXt"), tzone = "UTC")
#> [1] "2020-02-01 UTC"

## other types are errors that name the argument
as.POSIXct(TRUE)
as.POSIXlt(list(1))
#> Error in as.POSIXct.default(TRUE) : 
#>   do not know how to convert 'TRUE' to class “POSIXct”
#> Error in as.POSIXlt.default(list(1)) : 
#>   do not know how to convert 'list(1)' to class “POSIXlt”

## as.POSIXlt converts NULL and NA, and anything if optional
length(as.POSIXlt(NULL))
as.POSIXlt(NA, tz = "UTC")
as.POSIXlt(list(1, 2), optional = TRUE)
attr(as.POSIXlt(as.POSIXlt(noon), tz = "GMT"), "tzone")
#> [1] 0
#> [1] NA
#> [1] NA NA
#> [1] "GMT"

## as.POSIXlt uses the first format that parses every string
as.POSIXlt(c(a = NA, b = "2020-01-02 03:04", c = "2020-01-03"), "UTC")
as.POSIXlt("02.01.2020", tryFormats = c("%Y-%m-%d", "%d.%m.%Y"))
attr(as.POSIXlt("2020", "Asia/Tokyo", format = "%Y"), "tzone")
length(as.POSIXlt(character()))
#>                a                b                c 
#>               NA "2020-01-02 UTC" "2020-01-03 UTC" 
#> [1] "2020-01-02 UTC"
#> [1] "Asia/Tokyo"
#> [1] 0

## unparseable text is an error unless optional
as.POSIXlt(c("2020-01-01", "x"))
as.POSIXlt(c("2020-01-01", "x"), optional = TRUE)
#> Error in as.POSIXlt.character(c("2020-01-01", "x")) : 
#>   character string is not in a standard unambiguous format
#> [1] NA NA

## subtraction takes numbers, differences and times
dput(noon - 60)
as.POSIXlt(noon) - as.difftime(2, units = "hours")
noon - (noon - 90)
#> structure(1583063940, tzone = "UTC", class = c("POSIXct", "POSIXt"
#> ))
#> [1] "2020-03-01 10:00:00 UTC"
#> Time difference of 1.5 mins

## subtraction refuses other operands
-noon
1 - noon
noon - structure(1, class = "other")
#> Error in `-.POSIXt`(noon) : unary '-' is not defined for "POSIXt" objects
#> Error in `-.POSIXt`(1, noon) : can only subtract from "POSIXt" objects
#> Error in `-.POSIXt`(noon, structure(1, class = "other")) : 
#>   can only subtract numbers from "POSIXt" objects

## a difftime prints by its shape
print(as.difftime(pi, units = "mins"), digits = 3)
as.difftime(c(a = 1), units = "days")
as.difftime(c(a = 1.5, b = NA), units = "days")
.difftime(matrix(1), "secs")
.difftime(numeric(), "secs")
#> Time difference of 3.14 mins
#> Time difference of 1 days
#> Time differences in days
#>   a   b 
#> 1.5  NA 
#> Time differences in secs
#>      [,1]
#> [1,]    1
#> difftime of length 0
