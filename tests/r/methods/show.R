## a long list of direct subclasses is wrapped
setClass("Base", representation("VIRTUAL"))
for (name in paste0("class", 1:14)) setClass(name, contains = "Base")
getClass("Base")
#> Virtual Class "Base" [in ".GlobalEnv"]
#>
#> No Slots, prototype of class "S4"
#>
#> Known Subclasses: "class1", "class2", "class3", "class4", "class5", "class6", "class7", "class8", 
#> "class9", "class10", "class11", "class12", "class13", "class14"
