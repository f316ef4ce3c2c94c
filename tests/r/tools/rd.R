root <- file.path(tempdir(), "demo")
for (folder in c("R", "man")) dir.create(file.path(root, folder), recursive = TRUE)
setwd(root)
writeLines(c("Package: demo", "Version: 1.0"), "DESCRIPTION")
writeLines(c("export(area, spare)", "S3method(print, shape)", "S3method(draw, shape)"), "NAMESPACE")
writeLines(c(
  "area <- function(x, scale = 2, ...) 1", "spare <- function() 1", "print.shape <- function(x, ...) 1",
  "draw <- function(x, ...) UseMethod('draw')", "draw.shape <- function(shape) 1",
  "`size<-` <- function(x, new) x"
), "R/code.R")
writeLines(r"(\name{area}\alias{area}\alias{print.shape}
\title{The \code{area} of a shape}
\description{Some \emph{stress}, \bold{weight}, \code{code}, \dQuote{quotes}, 100\% \url{https://a.b} % comment
  and \eqn{\alpha}{alpha} --- see \link[base]{sum}.  Next sentence, which is long enough to wrap.

  Second paragraph.\cr Line two.}
\usage{area(x, scale = 3, other)
\method{print}{shape}(x, ...)
}
\arguments{\item{x, shape}{a shape, whose description is so long that it has to wrap around the line.}\item{scale}{}}
\details{
\itemize{\item one \item two \enumerate{\item a \item b}}
\describe{\item{key}{a value, whose description is so long that it has to wrap around the line.}}
\tabular{lr}{a \tab 1 \cr bbb \tab 22}
After \Sexpr[stage=render]{1 + 1} tables.
}
\examples{
"\\n" \%in\% "}"
\dontrun{
stop()
}
\donttest{slow()}
\dontshow{hidden()}
}
\keyword{math})", "man/area.Rd")

page <- tools::parse_Rd("man/area.Rd")
tags <- function(x) vapply(x, attr, "", "Rd_tag")
tags(page)
tags(page[[which(tags(page) == "\\description")]])
as.integer(attr(page[[5]], "srcref"))
page[tags(page) == "\\usage"][[1]] |> unlist()
print(page, deparse = TRUE)
tools::Rd2txt(page, options = list(underline_titles = FALSE))
tools::Rd2txt(textConnection("A \\strong{fragment}."), fragment = TRUE)
tools::Rd2ex(page)
names(tools::Rd_db(dir = "."))

writeLines(c("\\name{a}\\title{A}\\description{\\unknown \\code{\\emph{a}}}", "\\details{}"), "faulty.Rd")
tools::checkRd("faulty.Rd")

tools::undoc(dir = ".")
tools::undoc(dir = ".")$`code objects`
tools::codoc(dir = ".")
tools::checkDocFiles(dir = ".")
tools::checkDocFiles(dir = ".")$area$missing
tools::checkRdContents(dir = ".")
tools::checkS3methods(dir = ".")
tools::checkReplaceFuns(dir = ".")
length(tools::checkDocStyle(dir = root))
