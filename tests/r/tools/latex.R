library(tools)

## parseLatex tags each element
vapply(parseLatex("a \\b{c} $x$ % d\n\\begin{e}f\\end{e}\\verb|}|$$z$$"), attr, "", "latex_tag")
#>  [1] "TEXT"        "MACRO"       "BLOCK"       "TEXT"        "MATH"       
#>  [6] "TEXT"        "COMMENT"     "ENVIRONMENT" "VERB"        "DISPLAYMATH"

## deparseLatex restores the text and can drop braces
deparseLatex(parseLatex("{a}{{b}} \\x{c}{d} \\begin{verbatim}}\\end{verbatim}"), dropBraces = TRUE)
#> [1] "a{b} \\x{c}{d} \\begin{verbatim}}\\end{verbatim}"

## unbalanced input names its location
parseLatex("a{")
parseLatex("\\begin{a}\\end{b}")
#> Error in parseLatex("a{") : Parse error at 1:3: unexpected END_OF_INPUT
#> Error in parseLatex("\\begin{a}\\end{b}") : 
#>   Parse error at 1:16: \begin{a} at 1:1 ended by \end{b}

## latexToUtf8 converts accents and symbols
deparseLatex(latexToUtf8(parseLatex("\\\"o \\\"{u} {\\c c} \\ss{} \\'\\i x \\emph{a}")))
#> [1] "ö ü {ç} ß{} íx \\emph{a}"

## encoded_text_to_latex escapes letters
encoded_text_to_latex("fran\xe7ais", "latin1")
encoded_text_to_latex("Müller é ß", "UTF-8")
toBibtex(person("Jörg", "Bär"), escape = TRUE)
#> [1] "fran{\\c c}ais"
#> [1] "M{\\\"u}ller {\\a'e} {\\ss}"
#> B{\"a}r, J{\"o}rg

## a derived bibliography style replaces single functions
invisible(bibstyle("numbered", fmtPrefix = function(paper) paste0("[", paper$.index, "]"), .init = TRUE, .default = FALSE))
entry <- bibentry("Book", title = "T{\\\"o}n", author = "Ann Bee", publisher = "P", year = 2000)
print(entry, .bibstyle = "numbered")
toRd(entry)
getBibstyle()
#> [1] Bee A (2000). _Tön_. P.
#> [1] "Bee A (2000).\n\\emph{Tön}.\nP."
#> [1] "JSS"
