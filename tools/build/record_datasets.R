# Records the public data sets that GNU R ships as runtime/library/datasets/TOPIC.R, each with its source.

folder <- "runtime/library/datasets"
WIDTH <- 120L

# Words packed into lines that start with `indent`.
fill <- function(words, indent, width = WIDTH) {
  lines <- character()
  line <- NULL
  for (word in words) {
    if (!is.null(line) && nchar(line) + 1L + nchar(word) > width) {
      lines <- c(lines, line)
      line <- NULL
    }
    line <- if (is.null(line)) paste0(indent, word) else paste(line, word)
  }
  c(lines, line)
}

# `open`, the items and `close`, on one line if they fit beside a name.
enclose <- function(open, items, close, indent, separator = "", packed = TRUE) {
  items <- paste0(items, c(rep(separator, length(items) - 1L), ""))
  flat <- paste0(open, paste(items, collapse = " "), close)
  if (!grepl("\n", flat) && nchar(flat) + nchar(indent) < WIDTH - 24L) return(flat)
  inner <- paste0(indent, "  ")
  paste(c(open, if (packed) fill(items, inner) else paste0(inner, items), paste0(indent, close)), collapse = "\n")
}

numberText <- function(x) {
  short <- sprintf("%.15g", x)
  ifelse(is.na(x) | suppressWarnings(as.numeric(short)) == x, short, sprintf("%.17g", x))
}

tagged <- function(values, indent) {
  code <- vapply(values, valueCode, "", paste0(indent, "  "))
  if (is.null(names(values))) return(code)
  tags <- ifelse(names(values) == make.names(names(values)), names(values), paste0("`", names(values), "`"))
  paste0(ifelse(nzchar(names(values)), paste(tags, "= "), ""), code)
}

bareCode <- function(x, indent) {
  if (is.null(x)) return("NULL")
  if (is.list(x)) return(enclose("list(", tagged(x, indent), ")", indent, ",", packed = FALSE))
  if (length(x) == 1L || is.integer(x) && !anyNA(x) && all(diff(x) == 1L)) return(deparse(x))
  if (is.character(x)) return(enclose("c(", encodeString(x, quote = '"'), ")", indent, ","))
  enclose(if (is.integer(x)) 'integers("' else 'numbers("', numberText(x), '")', indent)
}

valueCode <- function(x, indent) {
  if (inherits(x, "formula")) return(sprintf('detachedFormula("%s")', deparse1(x)))
  if (is.language(x)) return(sprintf("quote(%s)", deparse1(x)))
  extras <- attributes(x)
  if (is.data.frame(x)) extras$row.names <- .row_names_info(x, 0L)
  attributes(x) <- NULL
  if (is.list(x) && !is.null(extras$names) && all(nzchar(extras$names))) {
    names(x) <- extras$names
    extras$names <- NULL
  }
  if (!length(extras)) return(bareCode(x, indent))
  parts <- c(bareCode(x, paste0(indent, "  ")), tagged(extras, indent))
  enclose("structure(", parts, ")", indent, ",", packed = FALSE)
}

creditLines <- function(page) {
  tags <- vapply(page, attr, "", "Rd_tag")
  text <- function(tag) {
    section <- page[tags == tag]
    if (!length(section)) return(NULL)
    shown <- capture.output(tools::Rd2txt(section[[1L]], fragment = TRUE, options = list(underline_titles = FALSE)))
    unlist(strsplit(trimws(gsub("(^|[ (])_|_([ .,;:)]|$)", "\\1\\2", shown)), " +"))
  }
  source <- c(text("\\source"), if (!"\\source" %in% tags) text("\\references"))
  c(fill(text("\\title"), "# "), fill(c("Source:", if (length(source)) source else "the R Core Team."), "# "))
}

items <- data(package = "datasets")$results[, "Item"]
objects <- sub(" .*", "", items)
topics <- split(objects, ifelse(grepl("(", items, fixed = TRUE), sub(".*[(](.*)[)]", "\\1", items), items))
pages <- tools::Rd_db("datasets")
aliases <- lapply(pages, function(page) unlist(page[vapply(page, attr, "", "Rd_tag") == "\\alias"]))

notice <- c(
  "Sources and terms of the data sets",
  "",
  fill(indent = "", strsplit(paste(
    "The data in this directory are the work of the people and institutions credited below, and rinst's MIT licence",
    "does not cover them. They are recorded from the datasets package of GNU R, which distributes them as part of R,",
    "under the GNU General Public License, version 2 or 3 (https://www.r-project.org/Licenses/). The titles and",
    "credits are quoted from its help pages. Those pages state no other terms for any data set, except that `swiss` is",
    "used by permission of Franice van de Walle. For other terms, consult the source of the data set."
  ), " ")[[1L]])
)

for (topic in names(topics)) {
  page <- pages[[which(vapply(aliases, function(names) topics[[topic]][1L] %in% names, NA))]]
  definitions <- vapply(topics[[topic]], function(name) {
    paste0("\n", name, " <- ", valueCode(get(name, "package:datasets"), ""))
  }, "")
  # Two topics differ only in case, which some file systems cannot tell apart.
  file <- if (topic == "co2") "co2_mauna_loa" else topic
  credit <- creditLines(page)
  writeLines(c(credit, definitions), file.path(folder, paste0(file, ".R")))
  notice <- c(notice, "", paste(topics[[topic]], collapse = ", "), sub("^#", " ", credit))
}

writeLines(notice, file.path(folder, "SOURCES.txt"))

grouped <- Filter(function(names) length(names) > 1L, topics)
writeLines(
  c("# What `data(topic)` loads, where that is several objects.", paste("groupedTopics <-", valueCode(grouped, ""))),
  file.path(folder, "topics.R")
)
