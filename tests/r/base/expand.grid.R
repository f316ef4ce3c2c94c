## with no rows, strings stay strings
sapply(expand.grid(x = integer(), y = c("a", "b")), class)
#>           x           y 
#>   "integer" "character" 
