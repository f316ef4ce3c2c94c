## the default answer keeps its capital
askYesNo("Go?")
askYesNo("Go?", NA, "Ja/Nein/Halt")
#> Go? (Yes/no/cancel) 
#> [1] TRUE
#> Go? (ja/nein/Halt) 
#> [1] NA

## a function may ask instead
askYesNo("Go?", FALSE, function(msg, default, prompts, ...) list(msg, default, ...), 1)
#> [[1]]
#> [1] "Go?"
#>
#> [[2]]
#> [1] FALSE
#>
#> [[3]]
#> [1] 1
#>
