## glob2rx translates wildcards and escapes brackets
glob2rx(c("a?b.*", "*.t*", "*[(x{", "a\\(", "", "*", "a**", "a+b$"))
glob2rx(c("*.R", "*", "a*", "**a"), trim.head = TRUE, trim.tail = FALSE)
glob2rx(c("*", "*a*"), trim.head = TRUE)
glob2rx(character())
glob2rx(NA)
#> [1] "^a.b\\."        "^.*\\.t"        "^.*\\[\\(x\\{$" "^a\\($"        
#> [5] "^$"             "^"              "^a.*"           "^a+b$$"        
#> [1] "\\.R$" "$"     "^a.*$" ".*a$" 
#> [1] "^" "a"
#> character(0)
#> [1] "^NA$"

## find searches by name, pattern and mode
sd <- 1
find("sd")
find("sd", mode = "function", numeric = TRUE)
find("^rowSum", simple.words = FALSE)
find("absent_name", numeric = TRUE)
find(c("sd", "c"))
find(1)
#> [1] ".GlobalEnv"    "package:stats"
#> package:stats 
#>             2 
#> [1] "package:base"
#> named integer(0)
#> [1] ".GlobalEnv"    "package:stats"
#> Warning message:
#> In find(c("sd", "c")) : elements of 'what' after the first will be ignored
#> Error in find(1) : is.character(what) is not TRUE

## getAnywhere prints by the number of distinct objects
getAnywhere("absent_name")
getAnywhere("pi")
letters <- 1
getAnywhere("letters")
#> no object named ‘absent_name’ was found
#> A single object matching ‘pi’ was found
#> It was found in the following places
#>   package:base
#>   namespace:base
#> with value
#>
#> [1] 3.141593
#> 2 differing objects matching ‘letters’ were found
#> in the following places
#>   .GlobalEnv
#>   package:base
#>   namespace:base
#> Use [] to view one of them

## browseURL calls a function
browseURL("a b", browser = print, encodeIfNeeded = TRUE)
browseURL("", browser = print)
browseURL("a", browser = "")
#> [1] "a%20b"
#> Error in browseURL("", browser = print) : 
#>   'url' must be a non-empty character string
#> Error in browseURL("a", browser = "") : 
#>   'browser' must be a non-empty character string
