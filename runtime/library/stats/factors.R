# Reordering levels, group averages and tables with margins.

relevel <- function(x, ref, ...) UseMethod("relevel")

relevel.default <- function(x, ref, ...) stop("'relevel' only for (unordered) factors")

relevel.ordered <- function(x, ref, ...) stop("'relevel' only for unordered factors")

relevel.factor <- function(x, ref, ...) {
  levels <- levels(x)
  if (length(ref) != 1L) stop("'ref' must be of length one")
  first <- if (is.character(ref)) match(ref, levels) else ref
  if (is.na(first)) stop("'ref' must be an existing level")
  if (first < 1L || first > length(levels)) stop(sprintf("ref = %d must be in 1L:%d", first, length(levels)))
  arranged <- c(first, seq_along(levels)[-first])
  .newFactor(structure(match(as.integer(x), arranged), names = names(x)), levels[arranged])
}

reorder <- function(x, ...) UseMethod("reorder")

reorder.default <- function(x, X, FUN = mean, ..., order = is.ordered(x), decreasing = FALSE) {
  scores <- tapply(X = X, INDEX = x, FUN = FUN, ...)
  arranged <- names(sort(scores, decreasing = decreasing, na.last = TRUE))
  structure(factor(x, levels = arranged, ordered = order), scores = scores)
}

ave <- function(x, ..., FUN = mean) {
  if (...length() == 0L) {
    x[] <- FUN(x)
  } else {
    groups <- interaction(...)
    split(x, groups) <- lapply(split(x, groups), FUN)
  }
  x
}

# `functions` with every function named, by its expression where it has no name.
name_margin_functions <- function(functions, expression) {
  written <- if (is.call(expression) && length(expression) == length(functions) + 1L) as.list(expression)[-1L]
  titles <- if (is.null(names(functions))) character(length(functions)) else names(functions)
  for (k in seq_along(functions)) {
    if (is.list(functions[[k]])) {
      functions[[k]] <- name_margin_functions(functions[[k]], written[[k]])
    } else if (titles[k] == "" && is.symbol(written[[k]])) {
      titles[k] <- as.character(written[[k]])
    }
  }
  structure(functions, names = titles)
}

append_margins <- function(A, axis, functions) {
  extents <- dim(A)
  perm <- c(axis, seq_along(extents)[-axis])
  slices <- matrix(aperm(A, perm), extents[axis], prod(extents[-axis]))
  margins <- lapply(functions, function(f) apply(slices, 2L, f))
  labels <- dimnames(A)
  labels[[axis]] <- c(if (is.null(labels[[axis]])) character(extents[axis]) else labels[[axis]], names(functions))
  extents[axis] <- extents[axis] + length(functions)
  aperm(array(do.call(rbind, c(list(slices), margins)), extents[perm], labels[perm]), order(perm))
}

addmargins <- function(A, margin = seq_along(dim(A)), FUN = sum, quiet = FALSE) {
  if (is.null(dim(A))) stop("'A' must be an array or table")
  if (is.character(margin)) margin <- match(margin, names(dimnames(A)))
  functions <- if (missing(FUN)) {
    list(Sum = sum)
  } else if (is.list(FUN)) {
    name_margin_functions(FUN, substitute(FUN))
  } else {
    structure(list(FUN), names = deparse1(substitute(FUN)))
  }
  if (length(margin) > 1L && length(functions) == 1L) functions <- rep(functions, length(margin))
  if (length(margin) == 1L && length(functions) > 1L) functions <- list(functions)
  if (length(functions) != length(margin)) {
    stop(sprintf(
      "length of FUN, %d,\n does not match the length of the margins, %d", length(functions), length(margin)
    ))
  }
  result <- unclass(A)
  if (is.null(dimnames(result))) dimnames(result) <- lapply(dim(A), character)
  for (k in seq_along(margin)) {
    chosen <- if (is.list(functions[[k]])) functions[[k]] else functions[k]
    unnamed <- names(chosen) == ""
    names(chosen)[unnamed] <- if (length(chosen) == 1L) paste("Margin", margin[k]) else {
      paste0("Margin ", margin[k], ".", which(unnamed))
    }
    result <- append_margins(result, margin[k], chosen)
  }
  if (!quiet && !missing(FUN) && length(margin) > 1L) {
    cat("Margins computed over dimensions\nin the following order:\n")
    for (k in seq_along(margin)) cat(k, ": ", names(dimnames(A))[margin[k]], "\n", sep = "")
  }
  storage.mode(result) <- if (is.complex(result)) "complex" else "double"
  if (inherits(A, "table")) class(result) <- c("table", class(result))
  result
}

# `variable` as a dimension of a table, without the levels in `exclude`.
createClassifier <- function(variable, exclude, keepsNA, dropsUnused) {
  classifier <- if (!is.factor(variable)) factor(variable, exclude = exclude)
    else if (all(is.na(exclude))) variable
    else factor(as.character(variable), setdiff(levels(variable), exclude), exclude = NULL)
  (if (keepsNA) addNA(classifier, ifany = TRUE) else classifier)[, drop = dropsUnused]
}

# The sums of `counts` in the cells of the list `classifiers`. The columns of a matrix make a last dimension.
sumByCell <- function(counts, classifiers, na.rm) {
  if (is.null(counts)) return(table(classifiers))
  if (NCOL(counts) == 1L) return(tapply(counts, classifiers, sum, default = 0L, na.rm = na.rm))
  layers <- lapply(as.data.frame(counts), sumByCell, classifiers, na.rm)
  labels <- c(lapply(classifiers, levels), list(names(layers)))
  array(unlist(layers, use.names = FALSE), unname(lengths(labels)), labels)
}

xtabs <- function(formula = ~., data = parent.frame(), subset, sparse = FALSE, na.action, na.rm = FALSE,
                  addNA = FALSE, exclude = if (!addNA) c(NA, NaN), drop.unused.levels = FALSE) {
  stopifnot("must supply 'formula' or 'data'" = !missing(formula) || !missing(data))
  model <- as.formula(formula)
  stopifnot("interactions are not allowed" = all(attr(terms(model, data = data), "order") <= 1L))
  call <- match.call()
  frame <- frameOfCall(call, "subset", parent.frame(),
    formula = model,
    data = if (missing(data)) NULL else if (is.matrix(data)) as.data.frame(data) else data,
    na.action = if (missing(na.action)) quote(stats::na.pass) else call("identity", call$na.action)
  )
  isResponse <- seq_along(frame) == 1L & length(model) == 3L
  counts <- if (any(isResponse)) frame[[1L]]
  classifiers <- lapply(.subset(frame, !isResponse), createClassifier, exclude, addNA, drop.unused.levels)
  if (!sparse) return(structure(sumByCell(counts, classifiers, na.rm), class = c("xtabs", "table"), call = call))
  counts <- counts %||% rep(1, nrow(frame))
  isCounted <- complete.cases(classifiers) & !(na.rm & is.na(counts))
  sparseTable(lapply(classifiers, `[`, isCounted), counts[isCounted])
}

sparseTable <- function(factors, counts) {
  if (length(factors) != 2L) stop("xtabs(*, sparse=TRUE) applies only to two-way tables", call. = FALSE)
  if (!requireNamespace("Matrix", quietly = TRUE)) stop("xtabs(*, sparse=TRUE) needs package 'Matrix'", call. = FALSE)
  kept <- complete.cases(factors)
  codes <- lapply(factors, function(f) as.integer(f)[kept])
  labels <- lapply(factors, levels)
  Matrix::sparseMatrix(
    codes[[1L]], codes[[2L]], x = as.double(counts)[kept], dims = lengths(labels, FALSE), dimnames = labels
  )
}

print.xtabs <- function(x, na.print = "", ...) {
  print.table(structure(x, call = NULL), na.print = na.print, ...)
  invisible(x)
}
