## summary chooses its statistics by type
summary(c(TRUE, NA, TRUE))
unclass(summary(c(1.234, 5.678, NA, 9), digits = 2, quantile.type = 1))
summary(letters)
summary(list(a = 1:2, b = factor("x")))
summary(list())
summary(quote(f(x)))
#>    Mode    TRUE    NA's 
#> logical       2       1 
#>    Min. 1st Qu.  Median    Mean 3rd Qu.    Max.    NA's 
#>     1.2     1.2     5.7     5.3     9.0     9.0     1.0 
#>    Length     Class      Mode 
#>        26 character character 
#>   Length Class  Mode   
#> a 2      -none- numeric
#> b 1      factor numeric
#> Length  Class   Mode 
#>      0   list   list 
#> Length  Class   Mode 
#>      2   call   call 

## summary.default forwards factors and matrices
summary.default(factor(c("a", "b", "a")), maxsum = 2)
summary.default(cbind(a = c(1.2345, 2, 7)), digits = 2)
summary.default(cbind(a = c(1.2345, 2, 7)), quantile.type = 1)
#> a b 
#> 2 1 
#>        a      
#>  Min.   :1.2  
#>  1st Qu.:1.6  
#>  Median :2.0  
#>  Mean   :3.4  
#>  3rd Qu.:4.5  
#>  Max.   :7.0  
#>        a        
#>  Min.   :1.234  
#>  1st Qu.:1.234  
#>  Median :2.000  
#>  Mean   :3.412  
#>  3rd Qu.:7.000  
#>  Max.   :7.000  

## summary of a table tests independence
str(summary(HairEyeColor))
summary(xtabs(~cyl + am, mtcars))
print(summary(Titanic), digits = 2)
summary(table(1:3))
#> List of 7
#>  $ n.vars   : int 3
#>  $ n.cases  : num 592
#>  $ statistic: num 165
#>  $ parameter: num 24
#>  $ approx.ok: logi FALSE
#>  $ p.value  : num 5.32e-23
#>  $ call     : NULL
#>  - attr(*, "class")= chr "summary.table"
#> Call: xtabs(formula = ~cyl + am, data = mtcars)
#> Number of cases in table: 32 
#> Number of factors: 2 
#> Test for independence of all factors:
#> 	Chisq = 8.741, df = 2, p-value = 0.01265
#> 	Chi-squared approximation may be incorrect
#> Number of cases in table: 2201 
#> Number of factors: 4 
#> Test for independence of all factors:
#> 	Chisq = 1637, df = 25, p-value = 0
#> 	Chi-squared approximation may be incorrect
#> Number of cases in table: 3 
#> Number of factors: 1 

## the table methods check the class
summary.table(1)
print.summary.table(1)
#> Error in summary.table(1) : 'object' must inherit from class “table”
#> Error in print.summary.table(1) : 
#>   'x' must inherit from class “summary.table”

## print.table replaces zeros and NA
counts <- as.table(matrix(c(0, 1.5, NA, 100), 2))
counts
print(counts, zero.print = ".", na.print = "?")
print(as.table(rbind(c(a = "x", b = "long", c = NA))), quote = TRUE)
print(as.table(c(a = pi)), digits = 3)
table(character(), character())
table(NULL)
#>       A     B
#> A   0.0      
#> B   1.5 100.0
#>       A     B
#> A     .     ?
#> B   1.5 100.0
#>   a   b      c 
#> A "x" "long" ""
#>    a 
#> 3.14 
#> < table of extent 0 x 0 >
#> < table of extent 0 >
