library(tools)
writeTemporary <- function(...) {
  writeLines(c(...), file <- tempfile())
  file
}

## Rdiff ignores addresses, quotes and marked blocks
print(Rdiff(writeTemporary("<environment: 0x12ab34cd>", "‘a’", "> ## IGNORE_RDIFF_BEGIN", "1", "> ## IGNORE_RDIFF_END"),
  writeTemporary("<environment: 0x98765432>", "'a'", "> ## IGNORE_RDIFF_BEGIN", "2", "> ## IGNORE_RDIFF_END")))
#> [1] 0

## Rdiff reports changed lines
Rdiff(writeTemporary("a", "b"), writeTemporary("a", "c"), Log = TRUE)$status
#>
#> 2c2
#> < b
#> ---
#> > c
#> [1] 1

## analyze_license expands ranges and finds files
str(analyze_license("GPL (>= 2) | BSD_3_clause + file LICENSE"))
analyze_license("unknown")$bad_components
#> List of 12
#>  $ is_empty         : logi FALSE
#>  $ is_canonical     : logi TRUE
#>  $ bad_components   : chr(0) 
#>  $ is_standardizable: logi TRUE
#>  $ is_verified      : logi TRUE
#>  $ standardization  : chr "GPL (>= 2) | BSD_3_clause + file LICENSE"
#>  $ components       : chr [1:2] "GPL (>= 2)" "BSD_3_clause + file LICENSE"
#>  $ expansions       :List of 2
#>   ..$ : chr [1:2] "GPL-2" "GPL-3"
#>   ..$ : chr "BSD_3_clause + file LICENSE"
#>  $ extensions       :'data.frame':	1 obs. of  2 variables:
#>   ..$ components: chr "BSD_3_clause + file LICENSE"
#>   ..$ extensible: logi TRUE
#>  $ pointers         : chr "LICENSE"
#>  $ is_FOSS          : logi TRUE
#>  $ restricts_use    : logi FALSE
#> [1] "unknown"

## parse_URI_reference splits the components
parse_URI_reference(c("foo://example.com:80/a?b#c", "urn:x"))
#>   scheme      authority path query fragment
#> 1    foo example.com:80   /a     b        c
#> 2    urn                   x               

## character set tables
charset_to_Unicode["a4", "ISOLatin9"]
Adobe_glyphs$unicode[Adobe_glyphs$adobe == "Euro"]
#> [1] 20ac
#> [1] "20AC"

## R calls a function in another process
R(function(x) x + 1, list(1))
#> [1] 2

## psnice reads the priority
psnice() == psnice(Sys.getpid())
#> [1] TRUE

## CRAN metadata is read from the configured mirror
dir.create(file.path(mirror <- tempfile(), "web", "packages"), recursive = TRUE)
saveRDS(cbind(Package = "a", Version = "1"), file.path(mirror, "web", "packages", "packages.rds"))
Sys.setenv(R_CRAN_WEB = paste0("file://", mirror))
CRAN_package_db()
#>   Package Version
#> 1       a       1

## a check log becomes a table
log <- writeTemporary("* using log directory ‘/a/p.Rcheck’", "* using R version 4.5.3 (2026-03-11)",
  "* using session charset: UTF-8", "* checking for file ‘p/DESCRIPTION’ ... OK",
  "* this is package ‘p’ version ‘1.0’", "* checking Rd files ... NOTE", "a remark", "* DONE", "Status: 1 NOTE")
check_packages_in_dir_details(logs = log)
#> Package: p 1.0
#> Check: Rd files, Result: NOTE
#>   a remark

## concordances convert to and from strings
concordance <- as.Rconcordance("concordance:a.tex:a.Rnw:ofs 2:5 2 1 1 3")
concordance$srcLine
as.character(concordance, targetfile = "a.tex")
#> [1]  5  6  7 10
#> [1] "concordance:a.tex:a.Rnw:ofs 2:5 2 1 1 3"

## SweaveTeXFilter blanks code chunks
SweaveTeXFilter(writeTemporary("text", "<<>>=", "1", "@", "more"))
#> [1] "text" ""     ""     ""     "more"

## toTitleCase keeps a minor word after a hyphen in lower case
toTitleCase("small- and large-scale analysis")
#> [1] "Small- and Large-Scale Analysis"
