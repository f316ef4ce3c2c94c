# Quoting, abbreviating and laying out text.

.quoteWith <- function(x, q, fancy, tex, plain, custom) {
  marks <- c(plain, plain)
  if (isTRUE(q) && l10n_info()[["UTF-8"]] || identical(q, "UTF-8")) marks <- fancy
  if (identical(q, "TeX")) marks <- tex
  if (is.character(q) && length(q) >= 4L) marks <- q[custom]
  paste0(marks[[1L]], x, marks[[2L]], recycle0 = TRUE)
}

sQuote <- function(x, q = getOption("useFancyQuotes")) {
  .quoteWith(x, q, c("\u2018", "\u2019"), c("`", "'"), "'", 1:2)
}

dQuote <- function(x, q = getOption("useFancyQuotes")) {
  .quoteWith(x, q, c("\u201c", "\u201d"), c("``", "''"), "\"", 3:4)
}

# The C shell cannot escape anything inside double quotes, so such text is quoted piece by piece.
.quoteForCsh <- function(text) {
  if (!grepl("[$`]", text)) return(paste0("\"", gsub("([\"!\\\\])", "\\\\\\1", text), "\""))
  paste0("'", strsplit(text, "'", fixed = TRUE)[[1L]], "'", collapse = "\"'\"")
}

shQuote <- function(string, type = c("sh", "csh", "cmd", "cmd2")) {
  type <- match.arg(type)
  if (type == "cmd2") return(gsub("([()%!^\"<>&|])", "^\\1", string))
  if (type == "cmd") {
    escaped <- gsub("(\\\\*)\"", "\\1\\1\\\\\"", string)
    return(paste0("\"", sub("(\\\\+)$", "\\1\\1", escaped), "\"", recycle0 = TRUE))
  }
  if (!any(grepl("'", string, fixed = TRUE, useBytes = TRUE))) return(paste0("'", string, "'", recycle0 = TRUE))
  if (type == "sh") {
    return(paste0("\"", gsub("([\"$`\\\\])", "\\\\\\1", string, useBytes = !all(validEnc(string))), "\""))
  }
  vapply(string, .quoteForCsh, "", USE.NAMES = FALSE)
}

.reverseCharacters <- function(x) {
  vapply(strsplit(x, NULL), function(characters) paste(rev(characters), collapse = ""), "")
}

.shortenDistinctly <- function(names, minlength, use.classes, both.sides) {
  short <- names
  clashing <- rep_len(TRUE, length(names))
  clashes <- function() short %in% short[duplicated(short)]
  # Names that differ only in outer white space never come apart.
  while (any(clashing) && minlength <= max(nchar(names), minlength - all(clashing), na.rm = TRUE)) {
    short[clashing] <- .shortenNames(names[clashing], minlength, use.classes)
    clashing <- clashes()
    if (both.sides && any(clashing)) {
      repeated <- duplicated(short)
      reversed <- .shortenNames(.reverseCharacters(names[repeated]), minlength, use.classes)
      short[repeated] <- .reverseCharacters(reversed)
      clashing <- clashes()
    }
    minlength <- minlength + 1L
  }
  short
}

abbreviate <- function(names.arg, minlength = 4L, use.classes = TRUE, dot = FALSE, strict = FALSE,
                       method = c("left.kept", "both.sides"), named = TRUE) {
  if (minlength <= 0L) {
    short <- rep.int("", length(names.arg))
    if (named) names(short) <- names.arg
    return(short)
  }
  full <- trimws(as.character(names.arg), whitespace = " ")
  distinct <- unique(full)
  short <- if (strict) {
    .shortenNames(distinct, minlength, use.classes)
  } else {
    .shortenDistinctly(distinct, minlength, use.classes, match.arg(method) == "both.sides")
  }
  short <- short[match(full, distinct)]
  if (dot) {
    changed <- which(short != full)
    short[changed] <- paste0(short[changed], ".")
  }
  if (named) names(short) <- full
  short
}

formatDL <- function(x, y, style = c("table", "list"), width = 0.9 * getOption("width"), indent = NULL) {
  if (is.list(x) && length(x) == 2L && length(x[[1L]]) == length(x[[2L]])) {
    y <- x[[2L]]
    x <- x[[1L]]
  } else if (missing(y) && is.matrix(x) && ncol(x) == 2L) {
    y <- x[, 2L]
    x <- x[, 1L]
  } else if (missing(y) && !is.null(names(x))) {
    y <- x
    x <- names(x)
  } else if (length(x) != length(y)) {
    stop("'x' and 'y' must have the same length")
  }
  x <- as.character(x)
  if (length(x) == 0L) return(x)
  y <- as.character(y)
  style <- match.arg(style)
  if (is.null(indent)) indent <- max(width / if (style == "table") 3 else 9, 3)
  if (indent > 0.5 * width) stop("incorrect values of 'indent' and 'width'")
  margin <- strrep(" ", indent)
  if (style == "list") {
    return(vapply(strwrap(paste0(x, ": ", y), width, exdent = indent, simplify = FALSE), paste, "", collapse = "\n"))
  }
  used <- nchar(x, "width")
  items <- ifelse(used > indent - 3, paste0(x, "\n", margin), paste0(x, strrep(" ", pmax(nchar(margin) - used, 0L))))
  paste0(items, vapply(strwrap(y, width - indent, simplify = FALSE), paste, "", collapse = paste0("\n", margin)))
}

Sys.localeconv <- function() {
  c(
    decimal_point = ".", thousands_sep = "", grouping = "", int_curr_symbol = "", currency_symbol = "",
    mon_decimal_point = "", mon_thousands_sep = "", mon_grouping = "", positive_sign = "", negative_sign = "",
    int_frac_digits = "127", frac_digits = "127", p_cs_precedes = "127", p_sep_by_space = "127",
    n_cs_precedes = "127", n_sep_by_space = "127", p_sign_posn = "127", n_sign_posn = "127"
  )
}

.LC.categories <- c(
  "LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME", "LC_MESSAGES", "LC_PAPER",
  "LC_MEASUREMENT"
)
