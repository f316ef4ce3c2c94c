# What models do with incomplete cases.

incompleteRows <- function(x) {
  missing <- is.na(x)
  if (length(dim(missing)) < 2L) as.vector(missing) else rowSums(missing) > 0
}

complete.cases <- function(...) {
  columns <- list()
  rows <- NULL
  for (x in list(...)) {
    if (is.data.frame(x)) rows <- c(rows, nrow(x))
    columns <- c(columns, if (is.list(x) && !inherits(x, "POSIXlt")) unclass(x) else if (!is.null(x)) list(x))
  }
  rows <- unique(c(rows, vapply(columns, NROW, 1, USE.NAMES = FALSE)))
  if (!length(rows)) stop("no input has determined the number of cases")
  if (length(rows) > 1L) stop("not all arguments have the same length")
  complete <- rep(TRUE, rows)
  for (x in columns) {
    if (!is.atomic(x) && !is.object(x)) stop(gettextf("invalid 'type' (%s) of argument", typeof(x)))
    if (anyNA(x)) complete[incompleteRows(x)] <- FALSE
  }
  complete
}

na.action <- function(object, ...) UseMethod("na.action")

na.action.default <- function(object, ...) {
  if (is.list(object) && "na.action" %in% names(object)) object[["na.action"]] else attr(object, "na.action")
}

na.pass <- function(object, ...) object

na.fail <- function(object, ...) UseMethod("na.fail")

na.fail.default <- function(object, ...) if (all(complete.cases(object))) object else stop("missing values in object")

dropIncomplete <- function(object, class) {
  if (!is.atomic(object) || length(dim(object)) > 2L || !anyNA(object)) return(object)
  dropped <- if (is.matrix(object)) unique((which(is.na(object)) - 1L) %% nrow(object) + 1L) else which(is.na(object))
  names(dropped) <- (if (is.matrix(object)) rownames(object) else names(object))[dropped]
  object <- if (is.matrix(object)) object[-dropped, , drop = FALSE] else object[-dropped]
  attr(object, "na.action") <- structure(dropped, class = class)
  object
}

isPlainColumn <- function(x) is.null(attributes(x)) || is.factor(x)

dropIncompleteRows <- function(frame, class) {
  incomplete <- FALSE
  for (x in unclass(frame)) if (is.atomic(x) && anyNA(x)) incomplete <- incomplete | incompleteRows(x)
  plain <- !any(incomplete) && identical(oldClass(frame), "data.frame") && all(vapply(frame, isPlainColumn, NA))
  result <- if (plain) .withEveryRow(frame) else frame[rep_len(!incomplete, nrow(frame)), , drop = FALSE]
  if (any(incomplete)) {
    dropped <- which(incomplete, useNames = FALSE)
    attr(result, "na.action") <- structure(dropped, names = attr(frame, "row.names")[dropped], class = class)
  }
  result
}

na.omit <- function(object, ...) UseMethod("na.omit")

na.omit.default <- function(object, ...) dropIncomplete(object, "omit")

na.omit.data.frame <- function(object, ...) dropIncompleteRows(object, "omit")

na.exclude <- function(object, ...) UseMethod("na.exclude")

na.exclude.default <- function(object, ...) dropIncomplete(object, "exclude")

na.exclude.data.frame <- function(object, ...) dropIncompleteRows(object, "exclude")

naresid <- function(omit, x, ...) UseMethod("naresid")

naresid.default <- function(omit, x, ...) x

naresid.exclude <- function(omit, x, ...) {
  if (!length(omit) || !is.numeric(omit)) stop("invalid argument 'omit'")
  if (is.null(x)) return(x)
  source <- rep(NA_integer_, NROW(x) + length(omit))
  source[-omit] <- seq_len(NROW(x))
  if (length(dim(x)) < 2L) {
    x <- x[source]
    if (!is.null(names(x))) names(x)[omit] <- names(omit)
  } else {
    x <- if (is.matrix(x)) x[source, , drop = FALSE] else x[source, , , drop = FALSE]
    if (!is.null(rownames(x))) rownames(x)[omit] <- names(omit)
  }
  x
}

napredict <- function(omit, x, ...) UseMethod("napredict")

napredict.default <- function(omit, x, ...) x

napredict.exclude <- function(omit, x, ...) naresid.exclude(omit, x)

naprint <- function(x, ...) UseMethod("naprint")

naprint.default <- function(x, ...) ""

naprint.omit <- function(x, ...) {
  sprintf("%d %s deleted due to missingness", length(x), ngettext(length(x), "observation", "observations"))
}

naprint.exclude <- function(x, ...) naprint.omit(x)
