# Noticing which files have changed.

fileSnapshot <- function(path = ".", file.info = TRUE, timestamp = NULL, md5sum = FALSE, digest = NULL,
                         full.names = length(path) > 1, ...) {
    if (length(path) > 1L && !full.names) stop("'full.names' must be TRUE for multiple paths.")
    if (length(timestamp) == 1L) file.create(timestamp)
    path <- normalizePath(path)
    names <- list.files(path, full.names = full.names, ...)
    files <- if (full.names) names else file.path(path, names)
    info <- if (file.info) base::file.info(files) else data.frame(row.names = files)
    row.names(info) <- names
    if (md5sum) info$md5sum <- unname(suppressWarnings(tools::md5sum(files)))
    if (!is.null(digest)) info$digest <- digest(files)
    structure(list(info = info, path = path, timestamp = timestamp, file.info = file.info, md5sum = md5sum,
                   digest = digest, full.names = full.names, args = list(...)), class = "fileSnapshot")
}

changedFiles <- function(before, after, path = before$path, timestamp = before$timestamp,
                         check.file.info = c("size", "isdir", "mode", "mtime"), md5sum = before$md5sum,
                         digest = before$digest, full.names = before$full.names, ...) {
    stopifnot(inherits(before, "fileSnapshot"))
    if (missing(after)) {
        settings <- list(path = path, file.info = length(check.file.info) > 0L && before$file.info, md5sum = md5sum,
                         digest = digest, full.names = full.names)
        after <- do.call(fileSnapshot, c(settings, modifyList(before$args, list(...))))
    }
    stopifnot(inherits(after, "fileSnapshot"))
    old <- row.names(before$info)
    new <- row.names(after$info)
    common <- intersect(old, new)
    differences <- function(columns) {
        columns <- intersect(columns, intersect(names(before$info), names(after$info)))
        sapply(columns, function(column) before$info[common, column] != after$info[common, column], simplify = FALSE)
    }
    files <- if (full.names) common else file.path(after$path, common)
    tests <- c(differences(check.file.info),
               if (length(timestamp) && file.exists(timestamp)) list(Newer = file_test("-nt", files, timestamp)),
               differences(c(if (md5sum) "md5sum", if (!is.null(digest)) "digest")))
    changes <- matrix(as.logical(unlist(tests)), length(common), length(tests), dimnames = list(common, names(tests)))
    isChanged <- rowSums(changes, na.rm = TRUE) > 0L
    structure(list(added = setdiff(new, old), deleted = setdiff(old, new), changed = common[isChanged],
                   unchanged = common[!isChanged], changes = changes), class = "changedFiles")
}

print.fileSnapshot <- function(x, verbose = FALSE, ...) {
    settings <- c("path", "timestamp", "file.info", "md5sum", "digest", "full.names", "args")
    layout <- c(
        "File snapshot:\n",
        sprintf(" %1$s = {%1$s}\n", settings),
        " {fileCount} files recorded.\n",
        verbose = "{table}"
    )
    .printLayout(layout, x,
        digest = deparse(x$digest, control = NULL),
        args = deparse(x$args, control = NULL),
        fileCount = nrow(x$info),
        verbose = as.logical(verbose),
        table = function() print(x$info, ...)
    )
}

print.changedFiles <- function(x, verbose = FALSE, ...) {
    layout <- c(
        added = "Files added:\n{addedLines}",
        deleted = "Files deleted:\n{deletedLines}",
        hasTable = "File changes:\n{table}"
    )
    isDifferent <- !is.na(x$changes) & x$changes
    table <- if (verbose) x$changes else x$changes[x$changed, colSums(isDifferent) != 0, drop = FALSE]
    .printLayout(layout, x,
        addedLines = sprintf("  %s\n", x$added),
        deletedLines = sprintf("  %s\n", x$deleted),
        hasTable = verbose || length(x$changed) > 0L,
        table = function() print(table)
    )
}
