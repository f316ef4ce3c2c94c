# Reading delimited tables.

type.convert <- function(x, ...) UseMethod("type.convert")

type.convert.default <- function(x, na.strings = "NA", as.is, dec = ".",
                                 numerals = c("allow.loss", "warn.loss", "no.loss"), tryLogical = TRUE, ...) {
    if (missing(as.is)) {
        warning("'as.is' should be specified by the caller; using TRUE")
        as.is <- TRUE
    }
    if (is.array(x)) storage.mode(x) <- "character" else if (!is.character(x)) x <- as.character(x)
    converted <- convertStrings(x, na.strings, dec, match.arg(numerals), tryLogical)
    if (as.is || !is.character(converted)) return(converted)
    codes <- factor(as.vector(converted))
    attributes(codes) <- c(attributes(converted), attributes(codes))
    codes
}

type.convert.list <- function(x, ...) {
    for (i in seq_along(x)) x[[i]] <- type.convert(x[[i]], ...)
    x
}

type.convert.data.frame <- type.convert.list

read.table <- function(file, header = FALSE, sep = "", quote = "\"'", dec = ".",
                       numerals = c("allow.loss", "warn.loss", "no.loss"), row.names, col.names,
                       as.is = !stringsAsFactors, tryLogical = TRUE, na.strings = "NA", colClasses = NA, nrows = -1,
                       skip = 0, check.names = TRUE, fill = !blank.lines.skip, strip.white = FALSE,
                       blank.lines.skip = TRUE, comment.char = "#", allowEscapes = FALSE, flush = FALSE,
                       stringsAsFactors = FALSE, fileEncoding = "", encoding = "unknown", text, skipNul = FALSE) {
    if (missing(file) && !missing(text)) {
        file <- textConnection(text, encoding = "UTF-8")
        encoding <- "UTF-8"
        on.exit(close(file))
    } else if (identical(file, "")) {
        file <- stdin()
    } else if (is.character(file)) {
        fileEncoding <- .getFileEncoding(file, fileEncoding)
        file <- if (fileEncoding == "native.enc") file(file, "rt") else file(file, "rt", encoding = fileEncoding)
        on.exit(close(file))
    } else if (!inherits(file, "connection")) {
        stop("'file' must be a character string or connection")
    } else if (!isOpen(file)) {
        open(file, "rt")
        on.exit(close(file))
    }
    if (skip > 0L) readLines(file, skip, warn = FALSE)
    sampled <- if (nrows < 0L) 5L else min(5L, header + nrows)
    lines <- tableHead(file, sampled, sep, quote, comment.char, blank.lines.skip, skipNul, sys.call())
    fieldsOf <- function(line, strip) suppressWarnings(
        scan(text = line, what = "", sep = sep, quote = quote, strip.white = strip, na.strings = character(),
             quiet = TRUE, blank.lines.skip = blank.lines.skip, comment.char = comment.char,
             allowEscapes = allowEscapes))
    hasRowLabels <- FALSE
    if (!length(lines)) {
        if (missing(col.names)) stop("no lines available in input")
        count <- length(col.names)
    } else {
        if (!any(nzchar(lines))) stop("empty beginning of file")
        first <- fieldsOf(lines[1L], TRUE)
        Encoding(first) <- encoding
        widths <- vapply(lines[-1L], function(line) length(fieldsOf(line, FALSE)), 0L)
        named <- if (missing(col.names)) length(first) else length(col.names)
        count <- max(named, widths)
        hasRowLabels <- count - named == 1L && (header || missing(header))
        header <- header || hasRowLabels
        pushBack(if (header) lines[-1L] else lines, file)
        if (missing(col.names)) col.names <- if (header) first else paste0("V", seq_len(count))
        else if (header && length(first) != length(col.names))
            warning("header and 'col.names' are of different lengths")
        if (length(col.names) + hasRowLabels < count) stop("more columns than column names")
        if (count == 0L) stop("first five rows are empty: giving up")
    }
    if (check.names) col.names <- make.names(col.names, unique = TRUE)
    if (hasRowLabels) col.names <- c("row.names", col.names)

    classes <- classOfEachColumn(colClasses, col.names, sys.call())
    isScanned <- classes %in% c("logical", "integer", "numeric", "complex", "character", "raw")
    what <- rep.int(list(""), count)
    what[isScanned] <- lapply(classes[isScanned], vector)
    if (identical(numerals[1L], "allow.loss"))
        what[setdiff(which(is.na(classes)), if (hasRowLabels) 1L)] <- list(structure("", .orNumbers = TRUE))
    what[classes %in% "NULL"] <- list(NULL)
    names(what) <- col.names
    data <- scan(file = file, what = what, sep = sep, quote = quote, dec = dec, nmax = nrows, skip = 0,
                 na.strings = na.strings, quiet = TRUE, fill = fill, strip.white = strip.white,
                 blank.lines.skip = blank.lines.skip, multi.line = FALSE, comment.char = comment.char,
                 allowEscapes = allowEscapes, flush = flush, encoding = encoding, skipNul = skipNul)
    .noteInvalidText(data, "give the file's encoding, as in fileEncoding = \"latin1\"")

    as.is <- columnsLeftAsIs(as.is, col.names, sys.call())
    isKept <- !classes %in% "NULL"
    for (i in setdiff(which(isKept & !isScanned & vapply(data, is.character, NA)), if (hasRowLabels) 1L))
        data[[i]] <- if (is.na(classes[i]))
                         type.convert(data[[i]], as.is = as.is[i], dec = dec, numerals = numerals,
                                      tryLogical = tryLogical,
                                      na.strings = character(0L))
                     else textAsClass(data[[i]], classes[i])
    if (missing(row.names)) row.names <- if (hasRowLabels) 1L
    withRowNames(data, isKept, row.names, sys.call())
}

classOfEachColumn <- function(classes, columns, call) {
    if (is.null(names(classes))) return(rep_len(as.character(classes), length(columns)))
    if (!all(names(classes) %in% columns)) warning(simpleWarning("not all columns named in 'colClasses' exist", call))
    as.character(classes)[match(columns, names(classes))]
}

columnsLeftAsIs <- function(as.is, columns, call) {
    count <- length(columns)
    if (is.logical(as.is)) return(rep_len(as.is, count))
    if (is.character(as.is)) {
        if (!all(as.is %in% columns)) warning(simpleWarning("not all columns named in 'as.is' exist", call))
        return(columns %in% as.is)
    }
    if (any(as.is < 1 | as.is > count)) stop(simpleError("invalid numeric 'as.is' expression", call))
    seq_len(count) %in% as.is
}

textAsClass <- function(text, class)
    switch(class, factor = as.factor(text), Date = as.Date(text), POSIXct = as.POSIXct(text),
           real = , double = as.numeric(text), methods::as(text, class))

# `labels` is NULL, the labels themselves, or the column that holds them.
withRowNames <- function(columns, isKept, labels, call) {
    refuse <- function(message) stop(simpleError(message, call))
    rows <- max(0L, lengths(columns))
    if (!is.null(labels) && !is.character(labels) && !(is.numeric(labels) && length(labels) == 1L))
        refuse("invalid 'row.names' specification")
    if (length(labels) == 1L) {
        position <- if (is.character(labels)) match(labels, names(columns)) else labels
        if (is.na(position)) refuse(sprintf("'row.names' names no column: '%s'", labels))
        isKept[position] <- FALSE
        labels <- columns[[position]]
        if (is.object(labels) || !is.integer(labels)) labels <- as.character(labels)
    }
    if (is.null(labels)) labels <- .set_row_names(rows)
    else if (length(labels) != rows) refuse("invalid 'row.names' length")
    else if (anyDuplicated(labels)) refuse("duplicate 'row.names' are not allowed")
    else if (anyNA(labels)) refuse("missing values in 'row.names' are not allowed")
    structure(columns[isKept], class = "data.frame", row.names = labels)
}

read.csv <- function(file, header = TRUE, sep = ",", quote = "\"", dec = ".", fill = TRUE, comment.char = "", ...)
    read.table(file = file, header = header, sep = sep, quote = quote, dec = dec, fill = fill,
               comment.char = comment.char, ...)

read.csv2 <- function(file, header = TRUE, sep = ";", quote = "\"", dec = ",", fill = TRUE, comment.char = "", ...)
    read.table(file = file, header = header, sep = sep, quote = quote, dec = dec, fill = fill,
               comment.char = comment.char, ...)

read.delim <- function(file, header = TRUE, sep = "\t", quote = "\"", dec = ".", fill = TRUE, comment.char = "", ...)
    read.table(file = file, header = header, sep = sep, quote = quote, dec = dec, fill = fill,
               comment.char = comment.char, ...)

read.delim2 <- function(file, header = TRUE, sep = "\t", quote = "\"", dec = ",", fill = TRUE, comment.char = "", ...)
    read.table(file = file, header = header, sep = sep, quote = quote, dec = dec, fill = fill,
               comment.char = comment.char, ...)
