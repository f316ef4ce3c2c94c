program <- normalizePath("fixtures/hunspell")
setwd(tempdir())

## aspell reports the line and column of each word
writeLines(c("fine", "in teh text"), "text.txt")
result <- aspell("text.txt", program = program)
result
result$Suggestions
#> teh
#>   text.txt:2:4
#> [[1]]
#> [1] "the" "ten"
#>

## the R filter checks only messages
writeLines(c('teh <- "teh"', 'stop("in teh message")'), "code.R")
aspell("code.R", "R", program = program)$Line
#> [1] 2

## the dcf filter checks only the title and description
writeLines(c("Package: teh", "Title: In teh Title"), "fields.dcf")
aspell("fields.dcf", "dcf", program = program)
#> teh
#>   fields.dcf:2:11
