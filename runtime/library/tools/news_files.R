# Reading the NEWS.Rd, NEWS.md and plain NEWS files of packages.

versionPattern <- "[0-9]+([.-][0-9]+)+"

extractFirst <- function(pattern, text) {
  found <- regexpr(pattern, text)
  replace(rep(NA_character_, length(text)), found > 0L, regmatches(text, found))
}

# `headings` holds the version heading of each entry.
createNewsTable <- function(headings, categories, texts, html = NULL, class = NULL) {
  if (length(texts) == 0L) return(NULL)
  datePattern <- "[0-9]{4}-[0-9]{2}-[0-9]{2}"
  table <- data.frame(Version = extractFirst(versionPattern, sub(datePattern, "", headings)),
    Date = extractFirst(datePattern, headings), Category = categories, Text = texts, row.names = NULL)
  table$HTML <- html
  structure(table, bad = logical(nrow(table)), class = c(class, "news_db", "data.frame"))
}

# For each element, the last of `values` at or before it for which `isMarked` holds.
carryForward <- function(values, isMarked) c(NA, values[isMarked])[cumsum(isMarked) + 1L]

.build_news_db <- function(package, lib.loc = NULL, format = NULL, reader = NULL) {
  file <- Find(file.exists, file.path(find.package(package, lib.loc), c("NEWS.Rd", "NEWS.md", "NEWS")))
  if (is.null(file)) return(NULL)
  switch(file_ext(file), Rd = .build_news_db_from_package_NEWS_Rd(file), md = .build_news_db_from_package_NEWS_md(file),
    (reader %||% .news_reader_default)(file))
}

.build_news_db_from_package_NEWS_Rd <- function(file) {
  settings <- replace(Rd2txt_options(), c("code_quote", "fancyQuotes"), FALSE)
  collectItems <- function(nodes, heading, category) {
    unlist(recursive = FALSE, lapply(nodes, function(node) switch(rdTag(node),
      `\\section` = collectItems(node[[2L]], .Rd_deparse(node[[1L]]), NA_character_),
      `\\subsection` = collectItems(node[[2L]], heading, paste(.Rd_get_text(node[[1L]]), collapse = " ")),
      `\\itemize` = {
        isItem <- RdTags(node) == "\\item"
        isBody <- !isItem & cumsum(isItem) > 0L
        lapply(unname(split(node[isBody], cumsum(isItem)[isBody])), function(item) c(heading, category,
          paste(textOfRd(item, "unix", "", TRUE, settings), collapse = "\n"),
          paste0(trimws(paste(utils::capture.output(Rd2HTML(item, fragment = TRUE)), collapse = "\n")), "</p>")))
      })))
  }
  Rd <- preparedRd(file, c("build", "install"), encoding = "UTF-8",
    macros = loadPkgRdMacros(sub("/inst$", "", dirname(file))))
  items <- matrix(as.character(unlist(collectItems(Rd, "", NA_character_))), 4L)
  createNewsTable(items[1L, ], items[2L, ], items[3L, ], items[4L, ], "news_db_from_Rd")
}

.build_news_db_from_package_NEWS_md <- function(f) {
  lines <- readSourceLines(f)
  isInCode <- cumsum(startsWith(lines, "```")) %% 2L == 1L
  underlined <- which(grepl("^(===+|---+) *$", c(lines[-1L], "")) & grepl("^[^ *+-]", lines) & !isInCode)
  lines[underlined] <- paste(ifelse(startsWith(lines[underlined + 1L], "="), "#", "##"), lines[underlined])
  lines[underlined + 1L] <- ""
  levels <- ifelse(isInCode, -1L, attr(regexpr("^#+ ", lines), "match.length") - 1L)
  titles <- gsub("^#+ +| +#+$", "", lines)
  mentionsVersion <- levels > 0L & grepl(versionPattern, lines)
  if (!any(mentionsVersion)) return(NULL)
  versionLevel <- levels[mentionsVersion][[1L]]
  isVersion <- levels == versionLevel
  isHeading <- isVersion | levels == versionLevel + 1L
  isBody <- !isHeading & grepl(versionPattern, carryForward(titles, isVersion))
  bodies <- Filter(function(rows) any(nzchar(trimws(lines[rows]))), split(which(isBody), cumsum(isHeading)[isBody]))
  firstRows <- vapply(bodies, `[[`, 0L, 1L)
  render <- function(renderer, ...) vapply(bodies, function(rows) renderer(lines[rows], ...), "", USE.NAMES = FALSE)
  createNewsTable(carryForward(titles, isVersion)[firstRows],
    carryForward(replace(titles, isVersion, ""), isHeading)[firstRows],
    trimws(render(commonmark::markdown_text, width = 72L), "right"), render(commonmark::markdown_html),
      "news_db_from_md")
}

.news_reader_default <- function(file) {
  lines <- grep("[^-=*_[:space:]]", readSourceLines(file), value = TRUE)
  isItem <- grepl("^[[:space:]]*[o*+-][[:space:]]", lines)
  isVersion <- !isItem & grepl(paste0("^([[:space:]*]*(changes|new|version)\\b.*|[[:alnum:]._]* ?v?)", versionPattern),
    lines,
    ignore.case = TRUE)
  isHeading <- isVersion | !isItem & grepl("^[^[:space:]]|^[[:upper:] -]+:?$", lines)
  isBody <- !isHeading & cumsum(isVersion) > 0L
  entries <- split(which(isBody), cumsum(isItem | isHeading)[isBody])
  firstRows <- vapply(entries, `[[`, 0L, 1L)
  texts <- trimws(replace(lines, isItem, sub("[o*+-]", "", lines[isItem])))
  createNewsTable(carryForward(lines, isVersion)[firstRows],
    carryForward(replace(sub(":$", "", texts), isVersion, NA), isHeading)[firstRows],
    vapply(entries, function(rows) paste(texts[rows], collapse = "\n"), ""))
}

format.news_db_from_md <- function(x, ...) utils:::format.news_db(x, ...)
