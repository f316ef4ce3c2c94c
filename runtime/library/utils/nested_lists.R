# Changing nested lists, and rebuilding them from their unlisted values.

modifyList <- function(x, val, keep.null = FALSE) {
  stopifnot(is.list(x), is.list(val))
  existing <- names(x)
  for (name in names(val)) {
    if (!nzchar(name)) next
    change <- val[[name]]
    if (name %in% existing && is.list(x[[name]]) && is.list(change))
      change <- modifyList(x[[name]], change, keep.null = keep.null)
    if (keep.null) x[name] <- list(change) else x[[name]] <- change
  }
  x
}

is.relistable <- function(x) inherits(x, "relistable")

as.relistable <- function(x) {
  if (!is.relistable(x)) class(x) <- c("relistable", class(x))
  x
}

unlist.relistable <- function(x, recursive = TRUE, use.names = TRUE) {
  if (!recursive) warning("relist() requires recursively unlisted objects.")
  skeleton <- x
  class(x) <- setdiff(class(x), "relistable")
  structure(unlist(x, recursive, use.names), skeleton = skeleton)
}

relist <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  if (is.null(skeleton)) {
    stop("The 'flesh' argument does not contain a skeleton attribute.\n",
         "Either ensure you unlist a relistable object, or specify the skeleton separately.")
  }
  UseMethod("relist", skeleton)
}

relist.default <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  names(flesh) <- names(skeleton)
  flesh
}

relist.list <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  result <- skeleton
  used <- 0L
  for (i in seq_along(skeleton)) {
    size <- length(unlist(skeleton[[i]]))
    if (size > 0L) result[[i]] <- relist(flesh[used + seq_len(size)], skeleton[[i]])
    used <- used + size
  }
  result
}

relist.matrix <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  if (is.list(skeleton)) flesh <- relist.list(flesh, c(skeleton))
  matrix(flesh, nrow(skeleton), ncol(skeleton), dimnames = dimnames(skeleton))
}

relist.factor <- function(flesh, skeleton = attr(flesh, "skeleton")) as.factor(levels(skeleton)[flesh])
