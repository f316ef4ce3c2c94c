## .Rd_get_metadata gives each piece of a section
page <- tools::parse_Rd(textConnection(c(
  "\\name{a}\\title{t \\code{x}}\\keyword{k}\\keyword{ j }", "\\description{ x \\figure{f.svg}{o} y", "z}"
)))
for (kind in c("description", "keyword", "title", "usage")) dput(tools:::.Rd_get_metadata(page, kind))
#> "x \nlist(list(\"f.svg\"), list(\"o\"))\n y\n\nz"
#> c("k", "j")
#> "t \nlist(\"x\")"
#> character(0)
