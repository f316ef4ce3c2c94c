# Writing delimited tables.

write.table <- function(x, file = "", append = FALSE, quote = TRUE, sep = " ", eol = "\n", na = "NA", dec = ".",
                        row.names = TRUE, col.names = TRUE, qmethod = c("escape", "double"), fileEncoding = "") {
    innerQuote <- if (match.arg(qmethod) == "escape") "\\\"" else "\"\""
    if (is.logical(quote) && (length(quote) != 1L || is.na(quote))) stop("'quote' must be 'TRUE', 'FALSE' or numeric")
    if (!is.character(file) && !inherits(file, "connection")) stop("'file' must be a character string or connection")
    if (!is.data.frame(x) && !is.matrix(x)) x <- data.frame(x)
    if (is.numeric(quote) && any(quote < 0 | quote > ncol(x))) stop("invalid numbers in 'quote'")
    table <- columnsToWrite(x, quote)
    rows <- nrow(x)

    if (!is.logical(row.names) && length(row.names) != rows) stop("invalid 'row.names' specification")
    labels <- if (!is.logical(row.names)) row.names else if (row.names) rownames(x) %||% seq_len(rows)
    if (!is.logical(col.names) && length(col.names) != length(table$columns))
        stop("invalid 'col.names' specification")
    if (identical(col.names, NA) && is.null(labels)) stop("'col.names = NA' makes no sense when 'row.names = FALSE'")
    titles <- if (!is.logical(col.names)) as.character(col.names)
              else if (is.na(col.names)) c("", table$names)
              else if (col.names) table$names
    heading <- ""
    if (!is.null(titles)) {
        if (append) warning("appending column names to file")
        if (!isFALSE(quote)) titles <- paste0("\"", gsub("\"", innerQuote, titles, fixed = TRUE), "\"")
        heading <- paste0(paste(titles, collapse = sep), eol)
    }
    if (!is.null(labels)) {
        table$columns <- c(list(as.character(labels)), table$columns, if (!length(table$columns)) list(character(rows)))
        table$quoted <- c(!isFALSE(quote), table$quoted, FALSE)
    }
    if (inherits(file, "connection") && !isOpen(file)) on.exit(close(file))
    writeTableText(heading, table$columns, rows, table$quoted, file, append, fileEncoding,
                   sep, eol, na, dec, innerQuote)
}

# The columns of a matrix or data frame as plain vectors and factors, with their names and which are to be quoted.
columnsToWrite <- function(x, quote) {
    isText <- function(column) is.character(column) || is.factor(column)
    if (is.data.frame(x) && !any(vapply(x, NCOL, 0L) > 1L | vapply(x, is.data.frame, NA))) {
        quoted <- vapply(x, isText, NA)
        columns <- lapply(x, function(column)
            if (is.object(column) && !is.factor(column)) as.character(column) else column)
    } else {
        quoted <- if (is.data.frame(x)) rep(vapply(x, isText, NA), vapply(x, NCOL, 0L)) else is.character(x)
        x <- as.matrix(x)
        columns <- lapply(seq_len(ncol(x)), function(j) if (is.list(x)) as.character(x[, j]) else unclass(x)[, j])
    }
    list(columns = unname(columns), names = colnames(x) %||% paste0("V", seq_along(columns), recycle0 = TRUE),
         quoted = if (is.numeric(quote)) seq_along(columns) %in% quote else rep_len(quote & quoted, length(columns)))
}

# The call of write.table() that a call of write.csv() stands for.
csvCall <- function(call, sep, dec, env) {
    for (fixed in intersect(c("append", "col.names", "sep", "dec", "qmethod"), names(call))) {
        warning(simpleWarning(sprintf("attempt to set '%s' ignored", fixed), sys.call(-1L)))
        call[[fixed]] <- NULL
    }
    hasLabels <- !isFALSE(eval(call$row.names, env))
    call[c("col.names", "sep", "dec", "qmethod")] <- list(if (hasLabels) NA else TRUE, sep, dec, "double")
    call[[1L]] <- quote(utils::write.table)
    call
}

write.csv <- function(...) {
    call <- csvCall(match.call(write.table), ",", ".", parent.frame())
    eval.parent(call)
}

write.csv2 <- function(...) {
    call <- csvCall(match.call(write.table), ";", ",", parent.frame())
    eval.parent(call)
}
