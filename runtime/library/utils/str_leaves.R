# The one-line descriptions that str() gives of values without components.
# Each is a list of the `text` and the names of the attributes that it has already `shown`.

cutToLimit <- function(text, limit, closing = "") {
  marker <- paste0(closing, "| __truncated__")
  long <- nchar(text, "width") > limit
  text[long] <- paste0(strtrim(text[long], max(0L, limit - nchar(marker))), marker)
  text
}

extentText <- function(object, style) {
  extents <- attr(object, "dim")
  count <- length(unclass(object))
  if (!is.null(extents)) {
    ranges <- paste(ifelse(extents > 1L, paste0("1:", extents), ifelse(extents == 1L, "1", "0 ")), collapse = ", ")
    return(paste0(if (count > 0L) " ", "[", ranges, if (length(extents) == 1L) "(1d)", "]"))
  }
  if (count == 0L) return(if (style$give.length) "(0)" else "")
  if (count == 1L) "" else if (style$give.length) paste0(" [1:", count, "]") else " "
}

# Whether numbers lose nothing at the digits shown, so that more of them fit.
areShortNumbers <- function(values, digits) {
  sizes <- abs(values[!is.na(values) & values != 0])
  all(sizes > 1e-10 & sizes < 1e10) && all(abs(sizes - signif(sizes, digits)) <= 9e-16 * sizes)
}

leading <- function(values, count) values[seq_len(min(length(values), count))]

shownCount <- function(values, heading, style) {
  if (is.character(values) && style$fills.line) {
    room <- style$width - 4L - 3L * style$nest.lev - nchar(heading, "width")
    widths <- nchar(encodeString(leading(values, style$width), na.encode = FALSE), "width")
    return(max(1L, sum(cumsum(3L + widths) < room)))
  }
  many <- round(2.5 * style$vec.len)
  switch(typeof(values),
    integer = many,
    double = if (areShortNumbers(leading(values, many), style$digits.d)) many else round(1.25 * style$vec.len),
    logical = round(1.5 * style$vec.len),
    complex = round(0.75 * style$vec.len),
    round(style$vec.len)
  )
}

elementTexts <- function(values, style) {
  if (is.character(values)) return(cutToLimit(encodeString(values, quote = "\""), style$nchar.max, "\""))
  if (is.raw(values) || is.logical(values)) return(format(values, trim = TRUE))
  style$formatNum(values, digits = style$digits.d)
}

factorHeading <- function(object, style) {
  labels <- levels(object)
  count <- length(labels)
  used <- cumsum(3L + nchar(as.character(leading(labels, 5L)), "width"))
  shown <- min(count, sum(used <= 13L) + 1L)
  separator <- if (is.ordered(object)) "<" else ","
  quoted <- cutToLimit(encodeString(as.character(labels[seq_len(shown)]), quote = "\""), style$nchar.max, "\"")
  paste0(
    if (is.ordered(object)) " Ord.factor" else " Factor",
    if (!is.null(dim(object))) sub("^ ", "", extentText(object, style)),
    " w/ ", countOf(count, "level"), if (count > 0L) " ",
      paste(c(quoted, if (shown < count) ".."), collapse = separator),
    ":"
  )
}

seriesHeading <- function(object, style) {
  ends <- vapply(attr(object, "tsp")[1:2], style$formatNum, "", digits = style$digits.d)
  extent <- extentText(object, style)
  paste0(" Time-Series", if (nzchar(extent)) extent else " ", " from ", ends[1L], " to ", ends[2L], ":")
}

vectorHeading <- function(object, style) {
  type <- switch(typeof(object),
    logical = "logi", integer = "int", double = "num", complex = "cplx", character = "chr", raw = "raw"
  )
  paste0(
    if (is.object(object) && !style$no.list) paste0(" '", class(object)[1L], "'"),
    if (!is.null(attr(object, "names")) && is.null(attr(object, "dim"))) " Named",
    " ", type, extentText(object, style)
  )
}

describeVector <- function(object, style) {
  series <- inherits(object, "ts") && !is.null(attr(object, "tsp"))
  describeHead <- if (is.factor(object)) factorHeading else if (series) seriesHeading else vectorHeading
  heading <- describeHead(object, style)
  values <- unclass(object)
  count <- shownCount(values, heading, style)
  first <- as.vector(leading(values, count))
  texts <- if (!is.object(object) || !is.numeric(values) || is.factor(object) || series || is.array(object)) {
    elementTexts(first, style)
  } else if (is.numeric(object)) {
    style$formatNum(if (length(values) > count) object[seq_len(count)] else object, digits = style$digits.d)
  } else {
    as.character(first)
  }
  elements <- paste(c(texts, if (length(values) > count) "..."), collapse = " ")
  list(
    text = if (style$give.head) paste(heading, elements) else elements,
    shown = c("class", "dim", if (is.factor(object)) "levels", if (series) "tsp")
  )
}

deparseForStr <- function(object, style) {
  lines <- style$deparse.lines
  if (is.null(lines)) lines <- 1L + as.integer(max(style$nchar.max, style$width) / 8)
  control <- c("keepInteger", "keepNA", "niceNames", if (!style$drop.deparse.attr) "showAttributes")
  deparse(object, width.cutoff = min(500L, max(20L, style$width - 10L)), control = control, nlines = lines)
}

callText <- function(object, style) {
  lines <- deparseForStr(object, style)
  count <- length(lines)
  isBlock <- count > 1L && lines[1L] == "{"
  text <- if (isBlock) {
    closed <- lines[count] == "}"
    statements <- trimws(lines[-c(1L, if (closed) count)], "left")
    paste("{ ", paste(statements, collapse = "; "), if (closed) "}" else "...")
  } else {
    paste(leading(lines, 2L), collapse = " ")
  }
  text <- paste0(cutToLimit(text, style$nchar.max), if (!isBlock && count > 2L) " ...")
  paste(if (mode(object) == "(") " language, mode \"(\":" else " language", text)
}

expressionText <- function(object, style) {
  count <- round(0.75 * style$vec.len)
  lines <- deparseForStr(leading(unclass(object), count), style)
  text <- paste(sub("^ +", " ", sub(" $", "", lines)), collapse = " ")
  paste0("  ", cutToLimit(text, style$nchar.max), if (length(object) > count) " ...")
}

functionText <- function(object, style) {
  shape <- args(object)
  lines <- if (is.null(shape)) deparse(object) else head(deparse(shape, width.cutoff = max(20L, style$width - 10L)),
    -1L)
  paste0(paste(lines, collapse = "\n"), " ")
}

describeLeaf <- function(object, style) {
  if (is.function(object)) return(list(text = functionText(object, style)))
  text <- switch(typeof(object),
    symbol = paste(" symbol", as.character(object)),
    language = callText(object, style),
    expression = expressionText(object, style),
    environment = paste0(format.default(object), " "),
    paste0("<", typeof(object), "> ")
  )
  if (!is.object(object)) return(list(text = text, shown = if (is.expression(object)) "names"))
  list(text = paste0(classHeading(class(object)), text), shown = "class", nested = is.call(object))
}
