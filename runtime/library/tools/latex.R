# Parsing LaTeX, and converting between its escapes and Unicode.

createLatexNode <- function(contents, tag) structure(contents, latex_tag = tag)

# The tokens of `text`, and the offset at which each starts.
tokenizeLatex <- function(text, verbatim, verb) {
  quoteAll <- function(words) paste0("(?:", paste0("\\Q", c(words, "\001"), "\\E", collapse = "|"), ")")
  pattern <- paste(sep = "|",
    sprintf("(?s)\\\\begin\\{(%s)\\}.*?\\\\end\\{\\1\\}", quoteAll(verbatim)), "\\\\verb\\*?([^A-Za-z]).*?\\2",
    paste0(quoteAll(verb), "(\\{(?:[^{}]|(?3))*\\})"), "\\\\(?:begin|end) *\\{[^}]*\\}", "\\\\(?:[A-Za-z]+|.|$)",
    "%[^\n]*\n?", "\\$\\$?", "[{}]", "[^\\\\%${}]+")
  found <- gregexpr(pattern, text, perl = TRUE)
  list(text = regmatches(text, found)[[1L]], start = c(found[[1L]][found[[1L]] > 0L], nchar(text) + 1L))
}

parseLatex <- function(text, filename = "text", verbose = FALSE,
                       verbatim = c("verbatim", "verbatim*", "Sinput", "Soutput"), verb = "\\Sexpr",
                       defcmd = c("\\newcommand", "\\renewcommand", "\\providecommand", "\\def", "\\let"),
                       defenv = c("\\newenvironment", "\\renewenvironment")) {
  call <- sys.call()
  text <- paste(text, collapse = "\n")
  tokens <- tokenizeLatex(text, verbatim, verb)
  if (verbose) message(paste(encodeString(tokens$text, quote = '"'), collapse = " "))
  cursor <- 0L
  formatLocation <- function(offset) {
    before <- substr(text, 1L, offset - 1L)
    paste0(nchar(gsub("[^\n]", "", before)) + 1L, ":", nchar(sub(".*\n", "", before)) + 1L)
  }
  fail <- function(offset, ...) stop(simpleError(paste0("Parse error at ", formatLocation(offset), ": ", ...), call))
  parseEnvironment <- function(token) {
    name <- sub("^[^{]*\\{([^}]*)\\}.*", "\\1", token)
    start <- tokens$start[[cursor]]
    if (name %in% verbatim) {
      body <- list(createLatexNode(substring(token, nchar(name) + 9L, nchar(token) - nchar(name) - 6L), "VERB"))
    } else {
      body <- parseUntil("^\\\\end *\\{", FALSE)
      closing <- tokens$text[[cursor]]
      if (sub(".*\\{(.*)\\}", "\\1", closing) != name) {
        fail(tokens$start[[cursor + 1L]] - 1L, token, " at ", formatLocation(start), " ended by ", closing)
      }
    }
    createLatexNode(list(createLatexNode(name, "TEXT"), body), "ENVIRONMENT")
  }
  # Inside a definition, environments and math need not be balanced.
  parseUntil <- function(terminator, isDefinition) {
    nodes <- list()
    definitionBlockCount <- 0L
    while ((cursor <<- cursor + 1L) <= length(tokens$text)) {
      token <- tokens$text[[cursor]]
      if (!is.null(terminator) && grepl(terminator, token)) return(nodes)
      if (token %in% c(defcmd, defenv)) definitionBlockCount <- if (token %in% defenv) 3L else 2L
      nodes[[length(nodes) + 1L]] <- if (token == "{") {
        createLatexNode(parseUntil("^\\}$", isDefinition || (definitionBlockCount <- definitionBlockCount - 1L) >= 0L),
          "BLOCK")
      } else if (token == "}" || !isDefinition && grepl("^\\\\end *\\{", token)) {
        fail(tokens$start[[cursor]], "unexpected ", if (token == "}") "'}'" else "END")
      } else if (isDefinition && grepl("^(\\$|\\\\(begin|end) *\\{)", token)) createLatexNode(token, "TEXT")
      else if (token == "$") createLatexNode(parseUntil("^\\$$", FALSE), "MATH")
      else if (token == "$$") createLatexNode(parseUntil("^\\$\\$$", FALSE), "DISPLAYMATH")
      else if (grepl("^\\\\begin *\\{", token)) parseEnvironment(token)
      else createLatexNode(token, if (grepl("^\\\\([A-Za-z]+|.?)$", token)) "MACRO"
        else switch(substr(token, 1L, 1L), `\\` = "VERB", `%` = "COMMENT", "TEXT"))
    }
    if (!is.null(terminator)) fail(nchar(text) + 1L, "unexpected END_OF_INPUT")
    nodes
  }
  structure(parseUntil(NULL, FALSE), class = "LaTeX")
}

getLatexTag <- function(node) attr(node, "latex_tag") %||% "TEXT"

deparseLatex <- function(x, dropBraces = FALSE) {
  tags <- c("TEXT", vapply(x, getLatexTag, ""))
  paste(collapse = "", vapply(seq_along(x), function(index) {
    node <- x[[index]]
    previous <- tags[[index]]
    switch(tags[[index + 1L]],
      BLOCK = if (dropBraces && previous == "TEXT") deparseLatex(node, TRUE)
        else paste0("{", deparseLatex(node, dropBraces), "}"),
      ENVIRONMENT = sprintf("\\begin{%1$s}%2$s\\end{%1$s}", node[[1L]], deparseLatex(node[[2L]])),
      MATH = paste0("$", deparseLatex(node), "$"),
      DISPLAYMATH = paste0("$$", deparseLatex(node), "$$"),
      TEXT = paste0(if (previous == "MACRO" && grepl("^[[:alpha:]]", node)) " ", node),
      as.vector(node))
  }, ""))
}

print.LaTeX <- function(x, ...) {
  cat(deparseLatex(x), "\n", sep = "")
  invisible(x)
}

# For each accent macro, the base letters and the accented letters in the same order.
latexAccents <- list(
  "\\`" = c("AEIOUaeiou", "ÀÈÌÒÙàèìòù"), "\\'" = c("AEIOUYaeiouyCcLlNnRrSsZz", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź"),
  "\\^" = c("AEIOUaeiouCcGgHhJjSsWwYy", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"), "\\~" = c("ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
  "\\\"" = c("AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"), "\\r" = c("AaUu", "ÅåŮů"), "\\c" = c("CcSsTtGgKkLlNn", "ÇçŞşŢţĢģĶķĻļŅņ"),
  "\\u" = c("AaEeGgIiOoUu", "ĂăĔĕĞğĬĭŎŏŬŭ"), "\\k" = c("AaEeIiUu", "ĄąĘęĮįŲų"), "\\H" = c("OoUu", "ŐőŰű"),
  "\\v" = c("CcDdEeLlNnRrSsTtZz", "ČčĎďĚěĽľŇňŘřŠšŤťŽž"), "\\." = c("CcEeGgIZz", "ĊċĖėĠġİŻż"),
  "\\=" = c("AaEeIiOoUu", "ĀāĒēĪīŌōŪū")
)

latexSymbols <- c(
  nobreakspace = "\u00a0", textexclamdown = "¡", textcent = "¢", textsterling = "£", textcurrency = "¤", textyen = "¥",
  textbrokenbar = "¦", S = "§", textcopyright = "©", textordfeminine = "ª", guillemotleft = "«", textlnot = "¬",
  textregistered = "®", textdegree = "°", textpm = "±", mathtwosuperior = "²", maththreesuperior = "³", textmu = "µ",
  P = "¶", textperiodcentered = "·", mathonesuperior = "¹", textordmasculine = "º", guillemotright = "»",
  textonequarter = "¼", textonehalf = "½", textthreequarters = "¾", textquestiondown = "¿", AE = "Æ", DH = "Ð",
  texttimes = "×", O = "Ø", TH = "Þ", ss = "ß", ae = "æ", dh = "ð", textdiv = "÷", o = "ø", th = "þ", DJ = "Đ",
    dj = "đ",
  i = "ı", L = "Ł", l = "ł", NG = "Ŋ", ng = "ŋ", OE = "Œ", oe = "œ", textquoteleft = "‘", textquoteright = "’",
  textquotedblleft = "“", textquotedblright = "”", texteuro = "€", textendash = "–", textemdash = "—", AA = "Å",
  aa = "å", `&` = "&"
)

# Converts the macro at `index` together with its argument. Returns `nodes` unchanged for an unknown macro.
convertLatexMacro <- function(nodes, index) {
  macro <- as.vector(nodes[[index]])
  following <- if (index < length(nodes)) nodes[[index + 1L]]
  isText <- is.character(following) && getLatexTag(following) == "TEXT"
  replaceWith <- function(text, rest = NULL) {
    nodes[[index]] <- createLatexNode(text, "TEXT")
    if (!is.null(rest)) nodes[[index + 1L]] <- createLatexNode(rest, "TEXT")
    nodes
  }
  symbol <- latexSymbols[substring(macro, 2L)]
  if (!is.na(symbol)) return(replaceWith(unname(symbol), if (isText && macro != "\\&") sub("^ +", "", following)))
  accent <- latexAccents[[macro]]
  if (is.null(accent) || is.null(following)) return(nodes)
  argument <- sub("^ +", "", if (is.list(following)) deparseLatex(following) else following)
  letter <- if (isText) substr(argument, 1L, 1L) else sub("^(ı|\\\\i *)$", "i", argument)
  position <- match(letter, strsplit(accent[[1L]], "")[[1L]])
  if (is.na(position)) return(nodes)
  if (getLatexTag(following) == "MACRO" && index + 2L <= length(nodes) && is.character(nodes[[index + 2L]])) {
    nodes[[index + 2L]][] <- sub("^ +", "", nodes[[index + 2L]])
  }
  replaceWith(substr(accent[[2L]], position, position), if (isText) substring(argument, 2L) else "")
}

latexToUtf8 <- function(x) {
  for (index in seq_along(x)) {
    tag <- getLatexTag(x[[index]])
    if (tag == "MACRO") x <- convertLatexMacro(x, index)
    else if (tag == "ENVIRONMENT") x[[index]][[2L]] <- latexToUtf8(x[[index]][[2L]])
    else if (is.list(x[[index]])) x[[index]] <- latexToUtf8(x[[index]])
  }
  x
}

# The LaTeX escape of each non-ASCII character that has one, named by the character.
latexEscapes <- local({
  formatAccents <- function(macro, letters) {
    bases <- strsplit(letters[[1L]], "")[[1L]]
    separator <- if (grepl("[A-Za-z]$", macro)) " " else ""
    if (separator == "") bases[bases == "i"] <- "\\i"
    # The "a" forms also work inside a tabbing environment.
    structure(paste0("{", sub("([`'=])", "a\\1", macro), separator, bases, "}"),
      names = strsplit(letters[[2L]], "")[[1L]])
  }
  symbols <- latexSymbols[latexSymbols != "&"]
  c(unlist(unname(Map(formatAccents, names(latexAccents), latexAccents))),
    structure(paste0("{\\", names(symbols), "}"), names = unname(symbols)))
})

encoded_text_to_latex <- function(x, encoding = c("latin1", "latin2", "latin9", "UTF-8", "utf8")) {
  source <- switch(match.arg(encoding), latin1 = "latin1", latin2 = "ISO-8859-2", latin9 = "ISO-8859-15", "UTF-8")
  text <- iconv(x, source, "UTF-8", sub = "?")
  found <- gregexpr("[^\001-\177]", text[!is.na(text)])
  regmatches(text[!is.na(text)], found) <- lapply(regmatches(text[!is.na(text)], found), function(characters) {
    ifelse(characters %in% names(latexEscapes), latexEscapes[characters], "?")
  })
  text
}

# The Rd markup for LaTeX text of a bibliography entry.
cleanupLatex <- function(x) {
  if (length(x) == 0L) return(x)
  text <- gsub("(?<!\\\\)%", "\\\\%", paste(x, collapse = "\n"), perl = TRUE)
  parsed <- tryCatch(latexToUtf8(parseLatex(text)), error = function(e) NULL)
  if (is.null(parsed)) return(toRd.default(x))
  text <- deparseLatex(parsed, dropBraces = TRUE)
  equivalents <- c(textbf = "bold", textit = "emph", texttt = "code", mathsf = "I", textsf = "I", mbox = "I")
  for (name in names(equivalents)) {
    text <- gsub(paste0("\\", name, "{"), paste0("\\", equivalents[[name]], "{"), text, fixed = TRUE)
  }
  gsub("\\\\([_#$])", "\\1", gsub("(?<!\\\\)\\$([^$]+)\\$", "\\\\eqn{\\1}", text, perl = TRUE))
}
