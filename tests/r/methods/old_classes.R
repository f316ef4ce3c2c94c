## a basic type among S3 classes becomes the data part
setOldClass("root")
setOldClass(c("callable", "function", "root"))
c(extends("callable", "function"), extends("function", "root"), extends("callable", "root"))
attr(getClass("callable")@prototype, ".S3Class")
#> [1]  TRUE FALSE FALSE
#> [1] "callable" "function" "root"    

## the S3 part has a plain class attribute
setClass("Fit", contains = "lm")
class(as(new("Fit", lm(dist ~ speed, cars)), "lm"))
#> [1] "lm"

## data.frame lists no subclass
names(getClass("data.frame")@subclasses)
extends("anova", "data.frame")
#> NULL
#> [1] TRUE
