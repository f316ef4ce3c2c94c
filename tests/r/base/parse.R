describe_error <- function(text) {
  error <- tryCatch(parse(text = text, keep.source = FALSE), error = identity)
  cat(class(error)[1:2], conditionMessage(error), "\n")
}

## errors in string literals are classed
for (text in c("'\\q'", "'\\x'", "'a\\0'", "'\\777'", "`\\u1234`", "r'a'", "'\u202a'")) describe_error(text)
#> unrecognizedEscape parseError '\q' is an unrecognized escape in character string (<input>:1:3) 
#> badHex parseError '\x' used without hex digits in character string (<input>:1:3) 
#> nulNotAllowed parseError nul character not allowed (<input>:1:4) 
#> invalidOctal parseError \777 exceeds maximum allowed octal value \377 (<input>:1:5) 
#> unicodeInBackticks parseError \uxxxx sequences not supported inside backticks (<input>:1:3) 
#> invalidRawLiteral parseError malformed raw string literal (<input>:1:3) 
#> bidiNotAllowed parseError bidi formatting not allowed, use escapes instead (\u202a) (<input>:1:2) 

## a repeated formal argument is classed
describe_error("function(a,\n b, a) 1")
#> repeatedFormal parseError repeated formal argument 'a' (<input>:2:5) 

## a hexadecimal fraction needs no exponent
0x1.8
#> [1] 1.5

## source references on a long line count bytes and columns
references <- attr(parse(text = strrep("'a'\t;", 300), keep.source = TRUE), "srcref")
as.integer(references[[300]])
#> [1]    1 1496    1 1498 2394 2396    1    1

## parse data is kept up to a syntax error
source_file <- srcfile("")
invisible(try(parse(text = "x <- 1\nan error", srcfile = source_file), silent = TRUE))
getParseData(source_file)[c("id", "parent", "token")]
#>    id parent       token
#> 7   7      0        expr
#> 1   1      3      SYMBOL
#> 3   3      7        expr
#> 2   2      7 LEFT_ASSIGN
#> 4   4      5   NUM_CONST
#> 5   5      7        expr
#> 10 10     12      SYMBOL
#> 12 12      0        expr
#> 11 11      0      SYMBOL
