## qtukey agrees with GNU R beyond its documented accuracy
print(outer(c(2, 3, 10), c(2, 12, 200), function(means, df) qtukey(0.95, means, df)), digits = 9)
#>             [,1]       [,2]       [,3]
#> [1,]  6.07963742 3.08130663 2.78868238
#> [2,]  8.33078255 3.77292896 3.33937609
#> [3,] 13.99385404 5.39460510 4.52520935

## ptukey covers every range of degrees of freedom
print(ptukey(3.5, 4, c(2, 100, 101, 801, 5001, 25001, Inf), nranges = 2), digits = 9)
#> [1] 0.590416016 0.865610400 0.865714988 0.874972967 0.876110254 0.876327518
#> [7] 0.876327518
