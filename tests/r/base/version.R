## R.version names the implemented release
R.version[c("major", "minor", "nickname")]
R.version.string
#>          _                  
#> major    4                  
#> minor    5.3                
#> nickname Reassured Reassurer
#> [1] "R version 4.5.3 (2026-03-11)"

## getRversion compares as a version
getRversion() >= "4.5.0"
packageVersion("stats")
#> [1] TRUE
#> [1] ‘4.5.3’

## an invalid version is an error
package_version("a")
#> Error: invalid version specification ‘a’

## serialize writes the version in its header
rawToChar(serialize(NULL, NULL, ascii = TRUE))
#> [1] "A\n3\n263427\n197888\n5\nUTF-8\n254\n"
