# Weaving and tangling a document, and finding a line in a function.
setwd(tempdir())
writeLines(c(
  "\\documentclass{article}", "\\begin{document}", "Value \\Sexpr{1+1}.", "<<a>>=", "# note", "x <- c(1,", "   2)", "x; 3",
  "@", "<<results=tex, echo=FALSE>>=", "cat('\\\\bf\\n')", "@", "<<b, eval=FALSE>>=", "<<a>>", "@", "\\end{document}"
), "note.Rnw")
Sweave("note.Rnw")
writeLines(readLines("note.tex"))
Stangle("note.Rnw")
writeLines(readLines("note.R"))

eval(parse(text = c("f <- function(v) {", "  if (v) {", "    v + 1", "  }", "}"), keep.source = TRUE))
findLineNum("<text>#3")
setBreakpoint("<text>", 3, tracer = quote(cat("paused\n")))
f(1)
