## "NA" is text unless it is among na.strings
type.convert(c("1.5", "NA"), na.strings = "x", as.is = TRUE)
#> [1] "1.5" "NA" 
