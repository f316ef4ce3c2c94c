## eigenvalues of a symmetric matrix decrease
eigen(matrix(c(2, 1, 1, -3), 2, dimnames = list(1:2, 1:2)))
eigen(diag(c(1, -5, 2)), only.values = TRUE)
#> eigen() decomposition
#> $values
#> [1]  2.192582 -3.192582
#>
#> $vectors
#>            [,1]       [,2]
#> [1,] -0.9819564 -0.1891075
#> [2,] -0.1891075  0.9819564
#>
#> $values
#> [1]  2  1 -5
#>
#> $vectors
#> NULL
#>

## other eigenvalues decrease in modulus
eigen(diag(c(1, -5, 2)), symmetric = FALSE)
eigen(matrix(c(0, 1, -1, 0), 2))$values
eigen(2)
#> eigen() decomposition
#> $values
#> [1] -5  2  1
#>
#> $vectors
#>      [,1] [,2] [,3]
#> [1,]    0    0    1
#> [2,]    1    0    0
#> [3,]    0    1    0
#>
#> [1] 0+1i 0-1i
#> eigen() decomposition
#> $values
#> [1] 2
#>
#> $vectors
#>      [,1]
#> [1,]    1
#>

## eigen validates the matrix
eigen(matrix(0, 0, 0))
eigen(matrix(1:2))
eigen(matrix(NA))
#> Error in eigen(matrix(0, 0, 0)) : 0 x 0 matrix
#> Error in eigen(matrix(1:2)) : non-square matrix in 'eigen'
#> Error in eigen(matrix(NA)) : infinite or missing values in 'x'
