## chunk options override defaults
str(utils:::SweaveParseOptions(" first.R , echo = FALSE,fig=TRUE ", list(engine = "R", echo = TRUE)))
utils:::SweaveParseOptions("a=1,a=2", check = unlist)
utils:::SweaveParseOptions("")
utils:::SweaveParseOptions("a=1,b")
#> List of 4
#>  $ engine: chr "R"
#>  $ echo  : chr "FALSE"
#>  $ label : chr "first"
#>  $ fig   : chr "TRUE"
#>   a 
#> "2" 
#> list()
#> Error in utils:::SweaveParseOptions("a=1,b") : 
#>   parse error or empty option in
#> a=1,b

## the LaTeX driver derives file names from the input or the output
old <- setwd(tempdir())
state <- RweaveLatexSetup(structure("in/report.Rnw", encoding = "ASCII"), SweaveSyntaxNoweb, echo = "false")
close(state$output)
str(state$options[c("prefix.string", "echo", "width", "results")])
state <- RweaveLatexSetup(structure("report.Rnw", encoding = "ASCII"), SweaveSyntaxNoweb,
                          output = "other.tex", quiet = TRUE)
close(state$output)
c(state$options$prefix.string, state$styfile)
setwd(old)
#> Writing to file report.tex
#> Processing code chunks with options ...
#> List of 4
#>  $ prefix.string: chr "report"
#>  $ echo         : logi FALSE
#>  $ width        : num 6
#>  $ results      : chr "verbatim"
#> [1] "other"  "Sweave"
