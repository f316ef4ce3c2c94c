pdf(NULL)
days <- as.Date("2020-01-15") + c(0, 100)
times <- as.POSIXct("2020-01-15", "UTC") + c(0, 40000)

## grid returns its coordinates
plot(1:10)
str(print(grid()))
str(grid(3, NA))
plot(c(1, 1e5), c(1, 50), log = "xy")
str(grid(nintLog = 2))
str(grid(equilogs = FALSE))
#> $atx
#> [1]  2  4  6  8 10
#>
#> $aty
#> [1]  2  4  6  8 10
#>
#> List of 2
#>  $ atx: num [1:5] 2 4 6 8 10
#>  $ aty: num [1:5] 2 4 6 8 10
#> List of 2
#>  $ atx: num [1:2] 3.88 7.12
#>  $ aty: NULL
#> List of 2
#>  $ atx: num [1:3] 1 100 10000
#>  $ aty: num [1:2] 1 10
#> List of 2
#>  $ atx: num [1:6] 1e+00 1e+01 1e+02 1e+03 1e+04 1e+05
#>  $ aty: num [1:6] 1 2 5 10 20 50

## axis.Date takes its ticks from pretty
plot(days, 1:2, xaxt = "n")
print(axis.Date(1))
print(axis.Date(1, x = days[1] + c(10, 30)))
print(axis.Date(1, at = days + 1))
par(lab = c(12, 5, 7))
print(axis.Date(1, days))
par(lab = c(5, 5, 7))
#> [1] "2020-02-01" "2020-03-01" "2020-04-01"
#> [1] "2020-02-01" "2020-03-01" "2020-04-01"
#> [1] "2020-01-16" "2020-04-25"
#> [1] "2020-01-15" "2020-02-01" "2020-02-15" "2020-03-01" "2020-03-15"
#> [6] "2020-04-01" "2020-04-15"

## axis.POSIXct takes its ticks from pretty
plot(times, 1:2, xaxt = "n")
print(axis.POSIXct(1, times))
print(axis.POSIXct(1, times[1] + c(0, 4000)))
print(axis.POSIXct(1, at = times))
#> [1] "2020-01-15 00:00:00 UTC" "2020-01-15 03:00:00 UTC"
#> [3] "2020-01-15 06:00:00 UTC" "2020-01-15 09:00:00 UTC"
#> [1] "2020-01-15 00:00:00 UTC" "2020-01-15 03:00:00 UTC"
#> [3] "2020-01-15 06:00:00 UTC" "2020-01-15 09:00:00 UTC"
#> [1] "2020-01-15 00:00:00 UTC" "2020-01-15 11:06:40 UTC"
