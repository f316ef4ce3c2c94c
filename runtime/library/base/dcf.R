# Debian control files.

read.dcf <- function(file, fields = NULL, all = FALSE, keep.white = NULL) {
    if (!is.character(file) && !inherits(file, "connection")) stop("'file' must be a character string or connection")
    found <- .dcfFields(file, keep.white, sys.call())
    if (!"Encoding" %in% found$tag)
        .noteInvalidText(found, "give the file's encoding, as in file(path, encoding = \"latin1\")")
    count <- max(0L, found$record)
    tags <- if (is.null(fields) || all) unique(found$tag) else as.character(fields)
    if (all) return(.dcfDataFrame(found, count, tags))
    distinct <- unique(tags)
    wanted <- found$tag %in% tags
    values <- matrix(NA_character_, count, length(distinct))
    values[found$record[wanted] + count * (match(found$tag[wanted], distinct) - 1L)] <- found$value[wanted]
    values <- values[, match(tags, distinct), drop = FALSE]
    dimnames(values) <- list(NULL, tags)
    values
}

.dcfDataFrame <- function(found, count, tags) {
    columns <- lapply(tags, function(tag) {
        here <- found$tag == tag
        values <- unname(split(found$value[here], factor(found$record[here], seq_len(count))))
        values[lengths(values) == 0L] <- NA_character_
        if (all(lengths(values) == 1L)) unlist(values) else values
    })
    structure(columns, names = tags, class = "data.frame", row.names = seq_len(count))
}

write.dcf <- function(x, file = "", append = FALSE, useBytes = FALSE, indent = 0.1 * getOption("width"),
                      width = 0.9 * getOption("width"), keep.white = NULL) {
    if (!is.character(file) && !inherits(file, "connection")) stop("'file' must be a character string or connection")
    if (!is.data.frame(x)) x <- as.data.frame(x, stringsAsFactors = FALSE, optional = TRUE)
    field <- function(tag, value) {
        value <- as.character(value)
        value <- value[!is.na(value)]
        if (!length(value)) return(character())
        text <- if (tag %in% keep.white) paste0(tag, ": ", value)
                else formatDL(rep.int(tag, length(value)), value, style = "list", width = width, indent = indent)
        # An empty line would end the record, and one that is not indented would end the field.
        gsub("\n([^ \t])", "\n \\1", gsub("\n[ \t]*(?=\n)", "\n .", text, perl = TRUE))
    }
    columns <- lapply(x, function(column) if (is.list(column)) column else as.character(column))
    records <- vapply(seq_len(nrow(x)), function(i) {
        lines <- unlist(Map(function(tag, column) field(tag, column[[i]]), names(x), columns), use.names = FALSE)
        paste0(lines, "\n", collapse = "", recycle0 = TRUE)
    }, "")
    if (is.character(file)) {
        file <- if (nzchar(file)) file(file, if (append) "a" else "w") else stdout()
        if (file != stdout()) on.exit(close(file))
    }
    writeLines(paste(records[nzchar(records)], collapse = "\n"), file, sep = "", useBytes = useBytes)
}
