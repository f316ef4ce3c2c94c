# Between the wide and long forms of repeated measurements.

# Splits names such as "x.1" into a variable and a time, and groups them by variable.
guessVarying <- function(names, split) {
  parts <- if (split$include) {
    at <- regexpr(split$regexp, names)
    Map(c, substr(names, 1L, at), substring(names, at + 1L))
  } else {
    strsplit(names, split$regexp, fixed = isTRUE(split$fixed))
  }
  if (any(lengths(parts) != 2L)) stop("failed to guess time-varying variables from their names", call. = FALSE)
  variable <- vapply(parts, `[`, "", 1L, USE.NAMES = FALSE)
  times <- unique(vapply(parts, `[`, "", 2L, USE.NAMES = FALSE))
  times <- utils::type.convert(times, as.is = TRUE)
  structure(
    base::split(names, factor(variable, unique(variable))),
    v.names = unique(variable), times = if (is.integer(times)) as.double(times) else times
  )
}

reshapeToLong <- function(data, varying, v.names, timevar, idvar, ids, times, drop, new.row.names) {
  if (length(unique(lengths(varying))) > 1L) stop("'varying' arguments must be the same length", call. = FALSE)
  if (length(times) != length(varying[[1L]])) stop("'lengths(varying)' must all match 'length(times)'", call. = FALSE)
  data <- data[!names(data) %in% drop]
  undo <- list(varying = varying, v.names = v.names, idvar = idvar, timevar = timevar)
  if (length(idvar) > 1L) {
    ids <- interaction(data[idvar], drop = TRUE)
  } else if (idvar %in% names(data)) {
    ids <- data[[idvar]]
  }
  if (is.null(new.row.names) && anyDuplicated(ids)) {
    stop("'idvar' must uniquely identify records when 'new.row.names' is not given", call. = FALSE)
  }
  v.names <- v.names %||% vapply(varying, `[`, "", 1L)
  fixed <- data[!names(data) %in% unlist(varying)]
  long <- do.call(rbind, lapply(seq_along(times), function(k) {
    slice <- fixed
    slice[[timevar]] <- rep(times[k], nrow(slice))
    for (j in seq_along(v.names)) slice[[v.names[j]]] <- data[[varying[[j]][k]]]
    row.names(slice) <- if (is.null(new.row.names)) {
      paste(ids, times[k], sep = ".")
    } else {
      new.row.names[(k - 1L) * nrow(slice) + seq_len(nrow(slice))]
    }
    slice
  }))
  if (length(idvar) == 1L && !idvar %in% names(data)) long[[idvar]] <- rep(ids, length(times))
  attr(long, "reshapeLong") <- undo
  long
}

reshapeToWide <- function(data, varying, v.names, timevar, idvar, drop, new.row.names, sep) {
  data <- data[!names(data) %in% drop]
  undo <- list(v.names = v.names, timevar = timevar, idvar = idvar)
  ids <- if (length(idvar) > 1L) interaction(data[idvar], drop = TRUE) else data[, idvar]
  time <- data[, timevar]
  times <- unique(time)
  if (anyNA(times)) warning("there are records with missing times, which will be dropped.", call. = FALSE)
  undo$times <- times
  measured <- v.names %||% setdiff(names(data), c(timevar, idvar))
  varying <- if (is.null(varying)) outer(measured, times, paste, sep = sep) else do.call(rbind, varying)
  undo$varying <- varying
  first <- !duplicated(ids)
  wide <- data[first, !names(data) %in% c(timevar, measured), drop = FALSE]
  subject <- match(ids, ids[first])
  changing <- Filter(function(name) {
    !identical(as.vector(data[[name]]), as.vector(wide[[name]][subject]))
  }, setdiff(names(wide), idvar))
  if (length(changing)) {
    warning(gettextf("some constant variables (%s) are really varying", paste(changing, collapse = ",")), call. = FALSE)
  }
  for (k in seq_along(times)) {
    rows <- which(time %in% times[k])
    if (anyDuplicated(subject[rows])) {
      warning(sprintf("multiple rows match for %s=%s: first taken", timevar, times[k]), call. = FALSE)
    }
    rows <- rows[match(seq_len(nrow(wide)), subject[rows])]
    for (j in seq_along(measured)) wide[[varying[j, k]]] <- data[[measured[j]]][rows]
  }
  if (!is.null(new.row.names)) row.names(wide) <- new.row.names
  attr(wide, "reshapeWide") <- undo
  wide
}

reshape <- function(data, varying = NULL, v.names = NULL, timevar = "time", idvar = "id", ids = 1L:NROW(data),
                    times = seq_along(varying[[1L]]), drop = NULL, direction, new.row.names = NULL, sep = ".",
                    split = if (sep == "") {
                      list(regexp = "[A-Za-z][0-9]", include = TRUE)
                    } else {
                      list(regexp = sep, include = FALSE, fixed = TRUE)
                    }) {
  if (!is.character(sep) || length(sep) != 1L) stop("'sep' must be a character string")
  columnNames <- function(which) if (is.character(which) || is.null(which)) which else names(data)[which]
  matrixRows <- function(x) if (is.matrix(x)) base::split(c(x), row(x)) else x
  if (missing(direction)) {
    undoable <- c(long = "reshapeWide", wide = "reshapeLong") %in% names(attributes(data))
    if (sum(undoable) != 1L) stop("no 'direction' given, and 'data' does not say how to undo a reshaping")
    direction <- c("long", "wide")[undoable]
  }
  direction <- match.arg(direction, c("wide", "long"))
  undo <- attr(data, if (direction == "wide") "reshapeLong" else "reshapeWide")
  if (direction == "wide" && !is.null(undo) && missing(timevar) && missing(idvar)) {
    measured <- undo$v.names %||% vapply(undo$varying, `[`, "", 1L)
    return(reshapeToWide(data, undo$varying, measured, undo$timevar, undo$idvar, NULL, new.row.names, sep))
  }
  if (direction == "long" && is.null(varying)) {
    if (is.null(undo)) stop("no 'reshapeWide' attribute, must specify 'varying'")
    varying <- matrixRows(undo$varying)
    return(reshapeToLong(data, varying, undo$v.names, undo$timevar, undo$idvar, ids, undo$times, NULL, new.row.names))
  }
  varying <- matrixRows(varying)
  if (is.list(varying)) {
    varying <- lapply(varying, columnNames)
  } else if (!is.null(v.names) && !is.null(varying)) {
    varying <- columnNames(varying)
    if (length(varying) %% length(v.names)) stop("length of 'v.names' does not evenly divide length of 'varying'")
    varying <- base::split(varying, factor(rep_len(v.names, length(varying)), v.names))
    attr(varying, "v.names") <- v.names
    attr(varying, "times") <- times
  } else if (!is.null(varying)) {
    varying <- guessVarying(columnNames(varying), split)
    v.names <- attr(varying, "v.names")
    if (missing(times)) times <- attr(varying, "times")
  }
  drop <- columnNames(drop)
  if (direction == "wide") return(reshapeToWide(data, varying, v.names, timevar, idvar, drop, new.row.names, sep))
  reshapeToLong(data, varying, v.names, timevar, idvar, ids, times, drop, new.row.names)
}
