time <- as.POSIXct("2020-01-31 10:00:00", "UTC")

## a POSIXlt always has zone, gmtoff and balanced
fields <- as.POSIXlt(time)
fields$zone
fields$gmtoff
attr(fields, "balanced")
#> [1] "UTC"
#> [1] 0
#> [1] TRUE

## balancePOSIXlt fills and normalizes the fields
fields <- as.POSIXlt(time + 0:1)
fields$mday <- 40L
unCfillPOSIXlt(fields)$mday
balancePOSIXlt(fields)$mday
#> [1] 40 40
#> [1] 9 9

## as.character shows the fractional seconds that exist
as.character(time + c(0, 0.5, 1 / 3, -36000, 59.9999999, NA, Inf))
#> [1] "2020-01-31 10:00:00"        "2020-01-31 10:00:00.5"     
#> [3] "2020-01-31 10:00:00.333333" "2020-01-31"                
#> [5] "2020-01-31 10:01:00"        NA                          
#> [7] "Inf"                       

## numbers convert without an origin
as.Date(1)
as.POSIXct(1, "UTC")
#> [1] "1970-01-02"
#> [1] "1970-01-01 00:00:01 UTC"

## range drops infinite dates
range(.Date(c(3, Inf, 9)), finite = TRUE)
is.finite(as.POSIXlt(time + c(0, Inf)))
#> [1] "1970-01-04" "1970-01-10"
#> [1]  TRUE FALSE

## seq counts back from to
seq(to = as.Date("2020-03-01"), by = "month", length.out = 3)
seq(to = time, by = "hour", length.out = 2)
#> [1] "2020-01-01" "2020-02-01" "2020-03-01"
#> [1] "2020-01-31 09:00:00 UTC" "2020-01-31 10:00:00 UTC"

## a day that the zone skipped is NA
ISOdatetime(2011, 12, 30, 12, 0, 0, "Pacific/Apia")
#> [1] NA

## an hour that the zone skipped moves forward
as.POSIXct("2021-03-14 02:30:00", "America/New_York")
#> [1] "2021-03-14 03:30:00 EDT"

## summary of a difftime keeps its units
summary(as.difftime(c(1, 2.5, NA), units = "mins"))
#> Time differences in mins
#>    Min. 1st Qu.  Median    Mean 3rd Qu.    Max.    NA's 
#>   1.000   1.375   1.750   1.750   2.125   2.500       1 

## diff takes units
diff(as.Date("2020-01-01") + c(0, 7), units = "weeks")
#> Time difference of 1 weeks

## dates match their text
as.Date(time) %in% "2020-01-31"
#> [1] TRUE

## a malformed POSIXlt is refused
fields <- as.POSIXlt(time)
fields$min <- "a"
format(fields)
#> Error in format.POSIXlt(fields) : 
#>   a valid "POSIXlt" object has a numeric element min
