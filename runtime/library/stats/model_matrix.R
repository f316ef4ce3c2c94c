# Design matrices, and the contrasts that code factors in them.

model.matrix <- function(object, ...) UseMethod("model.matrix")

model.matrix.default <- function(object, data = environment(object), contrasts.arg = NULL, xlev = NULL, ...) {
  terms <- if (missing(data)) terms(object) else terms(object, data = data)
  if (is.null(attr(data, "terms"))) data <- model.frame(object, data, xlev = xlev)
  columns <- match(variableLabels(terms), names(data))
  if (anyNA(columns)) stop("model frame and formula mismatch in model.matrix()")
  variables <- .subset(data, columns)
  response <- attr(terms, "response")
  coded <- vapply(variables, function(x) is.factor(x) || is.logical(x) || is.character(x), NA)
  coded[response] <- FALSE
  defaults <- as.character(getOption("contrasts"))
  for (k in which(coded)) {
    x <- variables[[k]]
    if (is.character(x)) x <- factor(x)
    if (is.null(attr(x, "contrasts"))) contrasts(x) <- defaults[1L + is.ordered(x)]
    variables[[k]] <- x
  }
  if (!is.null(contrasts.arg)) variables <- withGivenContrasts(variables, contrasts.arg)
  pattern <- codingPattern(terms, coded)
  matrices <- vector("list", length(variables))
  for (k in which(coded)) matrices[[k]] <- as.matrix(contrasts(variables[[k]]))
  design <- designMatrix(variables, matrices, pattern, attr(terms, "intercept"), row.names(data))
  if (any(coded)) attr(design, "contrasts") <- lapply(variables[coded], attr, "contrasts")
  design
}

withGivenContrasts <- function(variables, given) {
  if (!is.list(given)) {
    warning(simpleWarning("non-list contrasts argument ignored", sys.call(-1L)))
    return(variables)
  }
  if (length(given) && is.null(names(given))) stop(simpleError("invalid 'contrasts.arg' argument", sys.call(-1L)))
  for (name in names(given)) {
    value <- given[[name]]
    if (name %in% names(variables)) {
      contrasts(variables[[name]], if (is.matrix(value)) ncol(value)) <- value
    } else {
      text <- gettextf("variable '%s' is absent, its contrast will be ignored", name)
      warning(simpleWarning(text, sys.call(-1L)))
    }
  }
  variables
}

# With no intercept, the first factor takes its place with a column for every level.
codingPattern <- function(terms, coded) {
  pattern <- attr(terms, "factors")
  if (!length(pattern)) return(pattern)
  if (attr(terms, "response") > 0L && any(pattern[1L, ] > 0L)) {
    alone <- pattern[1L, ] > 0L & colSums(pattern > 0L) == 1L
    if (any(alone)) {
      warning(simpleWarning("the response appeared on the right-hand side and was dropped", sys.call(-1L)))
    }
    pattern[, alone] <- 0L
  }
  if (!attr(terms, "intercept")) pattern[which(pattern > 0L & coded)[1L]] <- 2L
  pattern
}

# A matrix as it is or, if `sparse`, as the Matrix package holds it.
maybeSparse <- function(x, sparse) {
  if (!sparse) return(x)
  if (!requireNamespace("Matrix", quietly = TRUE)) stop("sparse = TRUE needs package 'Matrix'", call. = FALSE)
  filled <- which(x != 0 | is.na(x))
  at <- arrayInd(filled, dim(x))
  Matrix::sparseMatrix(at[, 1L], at[, 2L], x = as.double(x[filled]), dims = dim(x), dimnames = dimnames(x))
}

contrasts <- function(x, contrasts = TRUE, sparse = FALSE) {
  if (sparse) return(maybeSparse(as.matrix(contrasts(x, contrasts)), TRUE))
  if (is.logical(x)) x <- factor(x, levels = c(FALSE, TRUE))
  if (!is.factor(x)) stop("contrasts apply only to factors")
  if (!contrasts) return(levelIndicators(levels(x)))
  chosen <- attr(x, "contrasts") %||% getOption("contrasts")[[1L + is.ordered(x)]]
  if (!is.character(chosen)) return(chosen)
  get(chosen[1L], mode = "function", envir = parent.frame())(levels(x), contrasts = TRUE)
}

`contrasts<-` <- function(x, how.many = NULL, value) {
  if (is.logical(x)) x <- factor(x, levels = c(FALSE, TRUE))
  if (!is.factor(x)) stop("contrasts apply only to factors")
  count <- nlevels(x)
  if (count < 2L) stop("contrasts can be applied only to factors with 2 or more levels")
  if (is.function(value)) value <- value(count)
  if (isS4(value)) value <- as.matrix(value)
  if (is.numeric(value)) {
    value <- as.matrix(value)
    if (nrow(value) != count) stop("wrong number of contrast matrix rows")
    wanted <- how.many %||% (count - 1L)
    given <- ncol(value)
    if (given < wanted) {
      decomposition <- qr(cbind(1, value))
      if (decomposition$rank != given + 1L) stop("singular contrast matrix")
      labels <- if (!is.null(colnames(value))) c(colnames(value), character(count - 1L - given))
      value <- cbind(value, qr.qy(decomposition, diag(count))[, (given + 2L):count, drop = FALSE])
      colnames(value) <- labels
    }
    value <- value[, seq_len(wanted), drop = FALSE]
    dimnames(value) <- list(levels(x), colnames(value))
  } else if (!is.character(value) && !is.null(value)) {
    stop("numeric contrasts or contrast name expected")
  }
  attr(x, "contrasts") <- value
  x
}

C <- function(object, contr, how.many, ...) {
  if (!nlevels(object)) stop("object not interpretable as a factor")
  if (missing(contr)) {
    contr <- getOption("contrasts")[[1L + is.ordered(object)]]
  } else if (is.name(substitute(contr))) {
    short <- as.character(substitute(contr))
    if (short %in% c("poly", "helmert", "sum", "treatment", "SAS")) contr <- paste0("contr.", short)
  }
  if (missing(how.many) && !...length()) {
    contrasts(object) <- contr
  } else {
    if (is.character(contr)) contr <- get(contr, mode = "function", envir = parent.frame())
    if (is.function(contr)) contr <- contr(levels(object), ...)
    contrasts(object, if (!missing(how.many)) how.many) <- contr
  }
  object
}

levelIndicators <- function(levels) structure(diag(1, length(levels)), dimnames = list(levels, levels))

# The level names that `n`, a count or the names themselves, stands for.
contrastLevels <- function(n) {
  if (length(n) > 1L) return(as.character(n))
  if (is.numeric(n) && length(n) == 1L && n > 1L) return(as.character(seq_len(n)))
  stop(simpleError("not enough degrees of freedom to define contrasts", sys.call(-1L)))
}

contr.treatment <- function(n, base = 1, contrasts = TRUE, sparse = FALSE) {
  if (sparse) return(maybeSparse(contr.treatment(n, base, contrasts), TRUE))
  if (!is.numeric(n) && length(n) < 2L) {
    if (!contrasts) return(levelIndicators(as.character(n)))
    stop(gettextf("contrasts not defined for %d degrees of freedom", length(n) - 1L))
  }
  levels <- contrastLevels(n)
  if (!contrasts) return(levelIndicators(levels))
  if (base < 1L || base > length(levels)) stop("baseline group number out of range")
  levelIndicators(levels)[, -base, drop = FALSE]
}

contr.SAS <- function(n, contrasts = TRUE, sparse = FALSE) {
  contr.treatment(n, if (is.numeric(n) && length(n) == 1L) n else length(n), contrasts, sparse)
}

contr.sum <- function(n, contrasts = TRUE, sparse = FALSE) {
  if (sparse) return(maybeSparse(contr.sum(n, contrasts), TRUE))
  levels <- contrastLevels(n)
  if (!contrasts) return(levelIndicators(levels))
  structure(rbind(diag(1, length(levels) - 1L), -1), dimnames = list(levels, NULL))
}

contr.helmert <- function(n, contrasts = TRUE, sparse = FALSE) {
  if (sparse) return(maybeSparse(contr.helmert(n, contrasts), TRUE))
  levels <- contrastLevels(n)
  if (!contrasts) return(levelIndicators(levels))
  weights <- outer(seq_along(levels), seq_along(levels)[-1L], function(i, j) (i == j) * (j - 1) - (i < j))
  structure(weights, dimnames = list(levels, NULL))
}

contr.poly <- function(n, scores = 1:n, contrasts = TRUE, sparse = FALSE) {
  # The default of `scores` reads `n`.
  n <- if (is.numeric(n) && length(n) == 1L) n else length(n)
  degree <- n - 1L
  reason <- if (degree < 1L) "contrasts not defined"
    else if (degree > 94L) "orthogonal polynomials cannot be represented accurately enough"
  if (length(reason)) stop(reason, " for ", degree, " degrees of freedom")
  stopifnot(
    "'scores' argument is of the wrong length" = length(scores) == n,
    "'scores' must all be different numbers" = is.numeric(scores) && !anyDuplicated(scores)
  )
  trends <- unitColumns(orthogonalPowers(scores - mean(scores), degree))[, -1L, drop = FALSE]
  labels <- sprintf("^%d", seq_len(degree))
  coding <- if (contrasts) `colnames<-`(trends, c(".L", ".Q", ".C", labels[-(1:3)])[seq_len(degree)])
    else `colnames<-`(cbind(1, trends), c("^0", labels))
  if (sparse) maybeSparse(coding, TRUE) else coding
}
