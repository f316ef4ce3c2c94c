# Reading tables of fixed-width fields, and spreadsheets in Data Interchange Format.

linesOfFile <- function(file, fileEncoding, n = -1L) {
    if (is.character(file)) file <- file(file, encoding = .getFileEncoding(file, fileEncoding))
    if (!inherits(file, "connection")) stop("'file' must be a character string or connection", call. = FALSE)
    if (!isOpen(file)) on.exit(close(file))
    readLines(file, n)
}

# The whole input is cut at once, so `buffersize` has nothing to limit.
read.fwf <- function(file, widths, header = FALSE, sep = "\t", skip = 0L, row.names, col.names, n = -1L,
                     buffersize = 2000, fileEncoding = "", ...) {
    linesPerRecord <- if (is.list(widths)) length(widths) else 1L
    widths <- unlist(widths)
    lines <- linesOfFile(file, fileEncoding, if (n < 0L) -1L else skip + header + n * linesPerRecord)
    heading <- if (header) lines[skip + 1L]
    lines <- lines[seq_along(lines) > skip + header]
    spare <- length(lines) %% linesPerRecord
    if (spare > 0L) warning("last record incomplete, ", spare, if (spare == 1L) " line" else " lines", " discarded")
    records <- matrix(lines[seq_len(length(lines) - spare)], linesPerRecord)
    records <- do.call(paste0, lapply(seq_len(linesPerRecord), function(i) records[i, ]))
    ends <- cumsum(abs(widths))
    fields <- lapply(which(widths >= 0L), function(i) {
        text <- substring(records, ends[i] - widths[i] + 1L, ends[i])
        replace(text, !nzchar(text), "NA")
    })
    table <- textConnection(c(heading, do.call(paste, c(fields, sep = sep))))
    on.exit(close(table))
    read.table(file = table, header = header, sep = sep, row.names = row.names, col.names = col.names, ...)
}

fortranFields <- function(format) {
    format <- toupper(format)
    parts <- regmatches(format, regexec("^([0-9]*)([FXDAI])([0-9]*)\\.?([0-9]*)$", format))
    if (any(lengths(parts) == 0L)) stop("invalid format: ", format[lengths(parts) == 0L][1L], call. = FALSE)
    number <- function(i, default) {
        value <- as.integer(vapply(parts, `[`, "", i))
        replace(value, is.na(value), default)
    }
    letter <- vapply(parts, `[`, "", 3L)
    width <- number(4L, NA)
    width[letter == "X"] <- -number(4L, 1L)[letter == "X"]
    if (anyNA(width)) stop("missing lengths for some fields", call. = FALSE)
    lapply(list(letter = letter, width = width, decimals = number(5L, 0L)), rep, number(2L, 1L))
}

read.fortran <- function(file, format, ..., as.is = TRUE, colClasses = NA) {
    fields <- fortranFields(unlist(format))
    widths <- if (is.list(format)) lapply(format, function(line) fortranFields(line)$width) else fields$width
    isRead <- fields$letter != "X"
    classes <- unname(c(F = "numeric", D = "numeric", I = "integer", A = "character")[fields$letter[isRead]])
    if (!as.is) classes[classes == "character"] <- "factor"
    colClasses <- rep_len(colClasses, length(classes))
    table <- read.fwf(file, widths, ..., colClasses = ifelse(is.na(colClasses), classes, colClasses))
    decimals <- fields$decimals[isRead]
    for (i in which(decimals > 0L)) table[[i]] <- table[[i]] * 10^-decimals[i]
    table
}

# The cells of a DIF file as text, a row for each tuple.
difCells <- function(lines) {
    start <- match("DATA", lines)
    if (is.na(start)) stop("the file has no DATA section", call. = FALSE)
    items <- lines[seq_along(lines) > start + 2L]
    items <- matrix(items[seq_len(length(items) %/% 2L * 2L)], 2L)
    type <- sub(",.*", "", items[1L, ])
    value <- ifelse(type == "1", gsub("\"\"", "\"", sub("^\"(.*)\"$", "\\1", items[2L, ])),
                    ifelse(items[2L, ] == "V", sub("^[^,]*,", "", items[1L, ]), sub("ERROR", "NA", items[2L, ])))
    rows <- split(value[type != "-1"], cumsum(type == "-1")[type != "-1"])
    matrix(unlist(lapply(rows, `length<-`, max(lengths(rows)))), length(rows), byrow = TRUE)
}

read.DIF <- function(file, header = FALSE, dec = ".", numerals = c("allow.loss", "warn.loss", "no.loss"), row.names,
                     col.names, as.is = !stringsAsFactors, na.strings = "NA", colClasses = NA, nrows = -1, skip = 0,
                     check.names = TRUE, blank.lines.skip = TRUE, stringsAsFactors = FALSE, transpose = FALSE,
                     fileEncoding = "") {
    lines <- linesOfFile(file, fileEncoding)
    cells <- difCells(lines)
    declared <- as.integer(sub(".*,", "", lines[match(c("TUPLES", "VECTORS"), lines) + 1L]))
    if (transpose) declared <- rev(declared)
    if (nrow(cells) > declared[1L]) stop("More rows than specified in header; maybe use 'transpose=TRUE'")
    if (ncol(cells) > declared[2L]) stop("More columns than specified in header; maybe use 'transpose=TRUE'")
    cells <- cells[seq_len(nrow(cells)) > skip, , drop = FALSE]
    if (blank.lines.skip) cells <- cells[rowSums(cells != "", na.rm = TRUE) > 0L, , drop = FALSE]
    hasCorner <- identical(cells[1L, 1L], "") && (missing(header) || header)
    cells[] <- ifelse(grepl("[\"\t\n]", cells), paste0("\"", gsub("\"", "\"\"", cells), "\""), cells)
    text <- apply(cells, 1L, paste, collapse = "\t")
    if (hasCorner) text[1L] <- substring(text[1L], 2L)
    read.table(text = text, header = header || hasCorner, sep = "\t", quote = "\"", dec = dec, numerals = numerals,
               row.names = row.names, col.names = col.names, as.is = as.is, na.strings = na.strings,
               colClasses = colClasses, nrows = nrows, check.names = check.names, comment.char = "")
}
