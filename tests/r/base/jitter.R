## the default amount is a fifth of the smallest gap
set.seed(1)
jitter(c(a = 1, b = 2, c = 2, d = 10, e = NA))
jitter(c(5, 5), factor = 2)
jitter(c(0, 0))
jitter(c(1, 1 + 1e-9, 3))
#>          a          b          c          d          e 
#>  0.9062035  1.9488496  2.0291413 10.1632831         NA 
#> [1] 5.159356 5.177870
#> [1] 0.006431912 0.005164562
#> [1] 0.6494290 0.7647797 2.7412454

## amount 0 is a fiftieth of the range
set.seed(1)
jitter(c(1, 101), amount = 0)
jitter(-4, amount = 0)
jitter(1:2, amount = 10)
#> [1]   0.06203465 100.48849560
#> [1] -3.988343
#> [1]  9.164156 -3.966361

## jitter needs numbers
jitter(character())
jitter("a")
#> character(0)
#> Error in jitter("a") : 'x' must be numeric

## RNGversion selects the generators of a release
for (release in c("0.98", "0.99.0", "1.6.2", "1.7.0", "3.5.3", "3.6.0", "4.10")) {
  suppressWarnings(RNGversion(release))
  print(RNGkind())
}
RNGversion("4")
#> [1] "Wichmann-Hill"          "Buggy Kinderman-Ramage" "Rounding"              
#> [1] "Marsaglia-Multicarry"   "Buggy Kinderman-Ramage" "Rounding"              
#> [1] "Marsaglia-Multicarry"   "Buggy Kinderman-Ramage" "Rounding"              
#> [1] "Mersenne-Twister" "Inversion"        "Rounding"        
#> [1] "Mersenne-Twister" "Inversion"        "Rounding"        
#> [1] "Mersenne-Twister" "Inversion"        "Rejection"       
#> [1] "Mersenne-Twister" "Inversion"        "Rejection"       
#> Error in RNGversion("4") : malformed version string
