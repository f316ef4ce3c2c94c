x <- c(1, 2, 2, 3, 5, 8)
y <- c(2, 4, 5, 5, 9)

## ties make the one-sided distributions differ
sapply(c("two.sided", "less", "greater"), function(side) psmirnov(0.3, 6:5, c(x, y), side))
sapply(c("two.sided", "less", "greater"), function(side) qsmirnov(c(0.2, 0.9), 6:5, c(x, y), side))
set.seed(1)
rsmirnov(4, 6:5, c(x, y), "less")
psmirnov(0.3, 6:5, alternative = "less", exact = FALSE, simulate = TRUE, B = 50)
#> two.sided      less   greater 
#> 0.2337662 0.6017316 0.5779221 
#>      two.sided      less   greater
#> [1,] 0.3000000 0.1333333 0.1333333
#> [2,] 0.6666667 0.5000000 0.5000000
#> [1] 0.4666667 0.4333333 0.3333333 0.3333333
#> [1] 0.58

## small upper tails keep their accuracy
psmirnov(1, c(50, 50), lower.tail = FALSE)
psmirnov(0.9, c(500, 500), exact = FALSE, lower.tail = FALSE)
psmirnov(0.01, c(500, 500), exact = FALSE)
ks.test(1:50, 51:100)$p.value
ks.test(1:200 / 1000, "punif")$p.value
#> [1] 1.982331e-29
#> [1] 2.580862e-176
#> [1] 5.868759e-21
#> [1] 1.982331e-29
#> [1] 1.323252e-111

## ks.test returns its settings and warns of ties
names(ks.test(x, y))
ks.test(x, "pnorm")$p.value
ks.test(x, y, exact = FALSE)$p.value
set.seed(1)
ks.test(x, y, exact = FALSE, simulate.p.value = TRUE, B = 50)$p.value
#> [1] "statistic"   "p.value"     "alternative" "method"      "data.name"  
#> [6] "exact"      
#> [1] 0.0004092499
#> Warning message:
#> In ks.test.default(x, "pnorm") :
#>   ties should not be present for the one-sample Kolmogorov-Smirnov test
#> [1] 0.5925029
#> Warning message:
#> In ks.test.default(x, y, exact = FALSE) :
#>   p-value will be approximate in the presence of ties
#> [1] 0.3137255

## qqplot computes a confidence band
str(qqplot(1:12, c(1:12)^2, plot.it = FALSE, conf.level = 0.5), vec.len = 20)
str(qqplot(1:20, c(1:9)^2, plot.it = FALSE, conf.level = 0.5), vec.len = 20)
str(qqplot(1:9, c(1:20)^2, plot.it = FALSE, conf.level = 0.5), vec.len = 20)
str(qqplot(1:9, c(1:20)^2, plot.it = FALSE, conf.level = 0.5, conf.args = list(exact = FALSE)), vec.len = 20)
#> List of 4
#>  $ x  : int [1:12] 1 2 3 4 5 6 7 8 9 10 11 12
#>  $ y  : num [1:12] 1 4 9 16 25 36 49 64 81 100 121 144
#>  $ lwr: num [1:12] NA NA NA NA NA 1 4 9 16 25 36 49
#>  $ upr: num [1:12] 36 49 64 81 100 121 144 NA NA NA NA NA
#> List of 4
#>  $ x  : num [1:9] 1 3.38 5.75 8.12 10.5 12.88 15.25 17.62 20
#>  $ y  : num [1:9] 1 4 9 16 25 36 49 64 81
#>  $ lwr: num [1:9] NA NA NA 1.38 6.5 15.12 25 31.88 49
#>  $ upr: num [1:9] 9 19.4 25 37.6 56.5 78.9 NA NA NA
#> List of 4
#>  $ x  : int [1:9] 1 2 3 4 5 6 7 8 9
#>  $ y  : num [1:9] 1 11.6 33.2 66.1 110.5 165.9 232.8 310.9 400
#>  $ lwr: num [1:9] NA NA 1 9 25 64 100 144 196
#>  $ upr: num [1:9] 49 81 121 169 256 324 400 NA NA
#> List of 4
#>  $ x  : int [1:9] 1 2 3 4 5 6 7 8 9
#>  $ y  : num [1:9] 1 11.6 33.2 66.1 110.5 165.9 232.8 310.9 400
#>  $ lwr: num [1:9] NA NA NA 9 25 49 81 144 196
#>  $ upr: num [1:9] 49 81 144 196 256 324 NA NA NA
