library(tools)
source <- normalizePath("fixtures/sample")
createDirectory <- function() {
  dir.create(directory <- tempfile())
  directory
}

## vignetteInfo reads the directives
str(vignetteInfo(file.path(source, "vignettes", "intro.Rnw")))
#> List of 5
#>  $ file    : chr "intro.Rnw"
#>  $ title   : chr "My title"
#>  $ depends : chr [1:2] "stats" "utils"
#>  $ keywords: chr [1:2] "a" "b"
#>  $ engine  : chr "utils::Sweave"

## pkgVignettes lists sources and engines
pkgVignettes(dir = source)[c("names", "engines", "patterns")]
#> $names
#> [1] "intro"
#>
#> $engines
#> [1] "utils::Sweave"
#>
#> $patterns
#> [1] "[.][rRsS](nw|tex)$"
#>

## buildVignette weaves and tangles
directory <- createDirectory()
sort(buildVignette(file.path(source, "vignettes", "intro.Rnw"), directory, latex = FALSE))
grep("[1]", readLines(file.path(directory, "intro.tex")), fixed = TRUE, value = TRUE)
#> [1] "intro.R"   "intro.tex"
#> [1] "[1] 2"

## checkVignettes finds no error in a working vignette
invisible(capture.output(result <- suppressMessages(checkVignettes(dir = source))))
sum(lengths(result))
#> [1] 0

## xgettext and xngettext extract messages
xgettext(source)[[1]]
xgettext(source, asCall = FALSE)[[1]]
xngettext(source)[[1]]
#> too
#> x
#> small
#> gettextf("count %d", 1)
#> too
#> small
#> count %d
#>
#> msgid        = one
#> msgid_plural = many

## xgettext2pot writes a template
xgettext2pot(source, file <- tempfile(), "sample", "1.0", "bugs")
writeLines(grep("POT-Creation", readLines(file), invert = TRUE, value = TRUE))
#> msgid ""
#> msgstr ""
#> "Project-Id-Version: sample 1.0\n"
#> "Report-Msgid-Bugs-To: bugs\n"
#> "PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\n"
#> "Last-Translator: FULL NAME <EMAIL@ADDRESS>\n"
#> "Language-Team: LANGUAGE <LL@li.org>\n"
#> "Language: \n"
#> "MIME-Version: 1.0\n"
#> "Content-Type: text/plain; charset=CHARSET\n"
#> "Content-Transfer-Encoding: 8bit\n"
#> "Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"
#>
#> msgid "too"
#> msgstr ""
#>
#> msgid "small"
#> msgstr ""
#>
#> msgid "count %d"
#> msgstr ""
#>
#> msgid        "one"
#> msgid_plural "many"
#> msgstr[0]    ""
#> msgstr[1]    ""

## checkPoFile finds a conversion that differs
checkPoFile(file.path(source, "po", "R-de.po"))[, 4:5]
#> [1] "count %d"  "Anzahl %s"

## checkTnF finds the shorthand
checkTnF(file = file.path(source, "R", "code.R"))[[1]]
#> [[1]]
#> if (T) stop("too ", x, " small\n")
#>

## the registration skeleton lists each foreign call
package_native_routine_registration_skeleton(source)
#> #include <R.h>
#> #include <Rinternals.h>
#> #include <stdlib.h> // for NULL
#> #include <R_ext/Rdynload.h>
#>
#> /* FIXME: 
#>    Check these declarations against the C/Fortran source code.
#> */
#>
#> /* .C calls */
#> extern void fill(void *);
#>
#> /* .Call calls */
#> extern SEXP add_values(SEXP, SEXP);
#>
#> /* .Fortran calls */
#> extern void F77_NAME(scale)(void *);
#>
#> static const R_CMethodDef CEntries[] = {
#>     {"fill", (DL_FUNC) &fill, 1},
#>     {NULL, NULL, 0}
#> };
#>
#> static const R_CallMethodDef CallEntries[] = {
#>     {"add_values", (DL_FUNC) &add_values, 2},
#>     {NULL, NULL, 0}
#> };
#>
#> static const R_FortranMethodDef FortranEntries[] = {
#>     {"scale", (DL_FUNC) &F77_NAME(scale), 1},
#>     {NULL, NULL, 0}
#> };
#>
#> void R_init_sample(DllInfo *dll)
#> {
#>     R_registerRoutines(dll, CEntries, CallEntries, FortranEntries, NULL);
#>     R_useDynamicSymbols(dll, FALSE);
#> }

## build-stage macros read DESCRIPTION
previous <- setwd(source)
tools:::.Rd_get_title(Rd_db(dir = ".")$run.Rd)
setwd(previous)
#> [1] "A T"

## NEWS.Rd and plain NEWS become tables
db <- tools:::.build_news_db_from_package_NEWS_Rd(file.path(source, "inst", "NEWS.Rd"))
news(Version > "1.0", db = db)
tools:::.news_reader_default("fixtures/NEWS")
#>                   Changes in version 1.1 (2020-01-02)                   
#>
#> Fixes
#>
#>     o   one x more
#>
#>     o   two
#>                   Changes in version 1.1 (2020-01-02)                   
#>
#> FIXES
#>
#>     o   one
#> 	more
#>
#>     o   two
#>
#>                          Changes in version 1.0                         
#>
#>     o   first

## an installed package can be tested and compared with its help
library <- createDirectory()
Rcmd(c("INSTALL", "--install-tests", "-l", library, source), stdout = FALSE, stderr = FALSE) |> invisible()
.libPaths(library)
Sys.setenv(R_LIBS = library)
print(suppressMessages(testInstalledPackage("sample", library, createDirectory(), "tests")))
codocData("sample")
codocClasses("sample")
news(package = "sample")$Text
#> [1] 0
#> Data codoc mismatches from Rd file 'pairs.Rd':
#> Variables in data frame 'pairs'
#>   Code: a b
#>   Docs: a c
#>
#> S4 class codoc mismatches from Rd file 'point-class.Rd':
#> Slots for class 'point'
#>   Code: x y
#>   Docs: x
#>
#> [1] "one x more" "two"        "first"     

## add_datalist lists the data sets
copy <- createDirectory()
invisible(file.copy(source, copy, recursive = TRUE))
add_datalist(file.path(copy, "sample"), small.size = 0)
readLines(file.path(copy, "sample", "data", "datalist"))
#> [1] "pairs"
