path <- tempfile()

## save.image stores hidden variables too
.hidden <- 1
save.image(path)
all(c(".hidden", "path") %in% load(path, new.env()))
#> [1] TRUE

## options give the defaults and arguments override them
old <- options(save.image.defaults = list(ascii = TRUE, version = 2))
save.image(path)
readChar(path, 4, useBytes = TRUE)
save.image(path, ascii = FALSE, version = 3, compress = FALSE)
readChar(path, 4, useBytes = TRUE)
options(old)
#> [1] "RDA2"
#> [1] "RDX3"

## the file name must not be empty
save.image("")
#> Error in save.image("") : 'file' must be a non-empty character string
