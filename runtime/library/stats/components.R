# Principal components and canonical correlations.

# The numeric matrix that a one-sided formula describes, from the call of a formula method.
formulaData <- function(call, env, what) {
    request <- call[c(1L, match(c("formula", "data", "subset", "na.action"), names(call), 0L))]
    request[[1L]] <- quote(stats::model.frame)
    frame <- eval(request, env)
    terms <- attr(frame, "terms")
    fail <- function(text) stop(simpleError(text, call))
    if (attr(terms, "response") > 0L) fail("response not allowed in formula")
    used <- rowSums(attr(terms, "factors")) > 0
    if (!all(vapply(frame[used], is.numeric, NA))) fail(paste(what, "applies only to numerical variables"))
    attr(terms, "intercept") <- 0L
    list(x = model.matrix(terms, frame), terms = terms, na.action = attr(frame, "na.action"))
}

withFormulaCall <- function(fit, call, generic, na.action, scores) {
    call[[1L]] <- as.name(generic)
    fit$call <- call
    fit$na.action <- na.action
    if (!is.null(fit[[scores]])) fit[[scores]] <- napredict(na.action, fit[[scores]])
    fit
}

prcomp <- function(x, ...) UseMethod("prcomp")

prcomp.default <- function(x, retx = TRUE, center = TRUE, scale. = FALSE, tol = NULL, rank. = NULL, ...) {
    chkDots(...)
    x <- scale(as.matrix(x), center = center, scale = scale.)
    if (any(attr(x, "scaled:scale") == 0)) stop("cannot rescale a constant/zero column to unit variance")
    if (!is.null(rank.)) stopifnot(length(rank.) == 1, is.finite(rank.), as.integer(rank.) > 0)
    parts <- svd(x, nu = 0L)
    k <- min(dim(x), rank., if (!is.null(tol)) sum(parts$d > parts$d[1L] * tol))
    rotation <- parts$v[, seq_len(k), drop = FALSE]
    dimnames(rotation) <- list(colnames(x), paste0("PC", seq_len(k)))
    fit <- list(sdev = parts$d / sqrt(max(1, nrow(x) - 1)), rotation = rotation,
                center = attributeOr(x, "scaled:center", FALSE), scale = attributeOr(x, "scaled:scale", FALSE))
    if (retx) fit$x <- x %*% rotation
    structure(fit, class = "prcomp")
}

prcomp.formula <- function(formula, data = NULL, subset, na.action, ...) {
    given <- formulaData(match.call(), parent.frame(), "PCA")
    withFormulaCall(prcomp.default(given$x, ...), match.call(), "prcomp", given$na.action, "x")
}

print.prcomp <- function(x, print.x = FALSE, ...) {
    layout <- c(
        "Standard deviations (1, .., p={count}):\n{deviations}",
        "\nRotation (n x k) = ({shape}):\n{loadings}",
        hasScores = "\nRotated variables:\n{scores}"
    )
    defer <- function(value) function() print(value, ...)
    .printLayout(layout, x,
        count = length(x$sdev), deviations = defer(x$sdev),
        shape = paste(dim(x$rotation), collapse = " x "), loadings = defer(x$rotation),
        hasScores = print.x && length(x$x) > 0L, scores = defer(x$x)
    )
}

componentImportance <- function(sdev, round = identity) {
    shares <- sdev^2 / sum(sdev^2)
    rbind("Standard deviation" = sdev, "Proportion of Variance" = round(shares),
          "Cumulative Proportion" = round(cumsum(shares)))
}

summary.prcomp <- function(object, ...) {
    chkDots(...)
    object$importance <- componentImportance(object$sdev, function(shares) round(shares, 5L))
    colnames(object$importance) <- c(colnames(object$rotation), character(length(object$sdev) - ncol(object$rotation)))
    structure(object, class = "summary.prcomp")
}

print.summary.prcomp <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    k <- ncol(x$rotation)
    cat("Importance of", if (k < length(x$sdev)) sprintf("first k=%d (out of %d)", k, length(x$sdev)), "components:\n")
    print(x$importance[, seq_len(k), drop = FALSE], digits = digits, ...)
    invisible(x)
}

projectOnComponents <- function(object, newdata, axes) {
    fail <- function(text) stop(simpleError(text, sys.call(-2L)))
    if (length(dim(newdata)) != 2L) fail("'newdata' must be a matrix or data frame")
    if (!all(rownames(axes) %in% colnames(newdata))) {
        fail("'newdata' does not have named columns matching one or more of the original columns")
    }
    if (!is.null(rownames(axes))) newdata <- newdata[, rownames(axes), drop = FALSE]
    if (ncol(newdata) != nrow(axes)) fail("'newdata' does not have the correct number of columns")
    scale(newdata, object$center, object$scale) %*% axes
}

predict.prcomp <- function(object, newdata, ...) {
    chkDots(...)
    if (!missing(newdata)) return(projectOnComponents(object, newdata, object$rotation))
    if (is.null(object$x)) stop("no scores are available: refit with 'retx=TRUE'")
    object$x
}

princomp <- function(x, ...) UseMethod("princomp")

princomp.default <- function(x, cor = FALSE, scores = TRUE, covmat = NULL, subset = rep_len(TRUE, nrow(as.matrix(x))),
                             fix_sign = TRUE, ...) {
    chkDots(...)
    call <- match.call()
    call[[1L]] <- quote(princomp)
    if (!missing(x) && !missing(covmat)) warning("both 'x' and 'covmat' were supplied: 'x' will be ignored")
    z <- if (!missing(x)) as.matrix(x)[subset, , drop = FALSE]
    if (is.null(covmat)) {
        if (nrow(z) < ncol(z)) stop("'princomp' can only be used with more units than variables")
        covmat <- cov.wt(z)
        covmat$cov <- covmat$cov * (1 - 1 / nrow(z))
    } else if (is.matrix(covmat)) {
        covmat <- list(cov = covmat, n.obs = NA)
    } else if (!is.list(covmat)) {
        stop("'covmat' is of unknown type")
    } else if (!all(c("cov", "n.obs") %in% names(covmat))) {
        stop("'covmat' is not a valid covariance list")
    }
    spread <- covmat$cov
    if (!is.numeric(spread)) stop("PCA applies only to numerical variables")
    scales <- setNames(if (cor) sqrt(diag(spread)) else rep(1, ncol(spread)), colnames(spread))
    if (any(scales == 0)) stop("cannot use 'cor = TRUE' with a constant variable")
    spectrum <- eigen(spread / outer(scales, scales), symmetric = TRUE)
    if (any(spectrum$values < -9 * .Machine$double.eps * spectrum$values[1L])) {
        stop("covariance matrix is not non-negative definite")
    }
    titles <- paste0("Comp.", seq_along(scales))
    axes <- spectrum$vectors * rep(ifelse(fix_sign & spectrum$vectors[1L, ] < 0, -1, 1), each = length(scales))
    dimnames(axes) <- list(if (is.null(z)) colnames(spread) else colnames(z), titles)
    structure(list(
        sdev = setNames(sqrt(pmax(spectrum$values, 0)), titles), loadings = structure(axes, class = "loadings"),
        center = if (is.null(covmat$center)) rep(NA_real_, length(scales)) else covmat$center, scale = scales,
        n.obs = covmat$n.obs,
        scores = if (scores && !is.null(z) && !is.null(covmat$center)) scale(z, covmat$center, scales) %*% axes,
        call = call
    ), class = "princomp")
}

princomp.formula <- function(formula, data = NULL, subset, na.action, ...) {
    given <- formulaData(match.call(), parent.frame(), "PCA")
    withFormulaCall(princomp.default(given$x, ...), match.call(), "princomp", given$na.action, "scores")
}

print.princomp <- function(x, ...) {
    cat("Call:\n")
    dput(x$call, control = NULL)
    cat("\nStandard deviations:\n")
    print(x$sdev, ...)
    cat("\n", length(x$scale), " variables and ", x$n.obs, "observations.\n")
    invisible(x)
}

summary.princomp <- function(object, loadings = FALSE, cutoff = 0.1, ...) {
    structure(c(unclass(object), list(cutoff = cutoff, print.loadings = loadings)), class = "summary.princomp")
}

print.summary.princomp <- function(x, digits = 3L, loadings = x$print.loadings, cutoff = x$cutoff, ...) {
    cat("Importance of components:\n")
    print(componentImportance(x$sdev), ...)
    if (loadings) printLargeLoadings(unclass(x$loadings), digits, cutoff, ...)
    invisible(x)
}

predict.princomp <- function(object, newdata, ...) {
    if (missing(newdata)) object$scores else projectOnComponents(object, newdata, object$loadings)
}

cancor <- function(x, y, xcenter = TRUE, ycenter = TRUE) {
    sides <- list(x = as.matrix(x), y = as.matrix(y))
    if (nrow(sides$x) != nrow(sides$y)) stop("unequal number of rows in 'cancor'")
    if (any(lengths(sides) == 0L)) stop("dimension 0 in 'x' or 'y'")
    centers <- Map(function(side, center) if (isTRUE(center)) colMeans(side) else
                   rep_len(as.numeric(center), ncol(side)),
                   sides, list(xcenter, ycenter))
    factors <- Map(function(side, center) qr(side - rep(center, each = nrow(side))), sides, centers)
    for (name in names(sides)) if (factors[[name]]$rank == 0L) stop(sprintf("'%s' has rank 0", name), domain = NA)
    basis <- qr.qy(factors$y, diag(1, nrow(sides$y), factors$y$rank))
    parts <- svd(qr.qty(factors$x, basis)[seq_len(factors$x$rank), , drop = FALSE], factors$x$rank, factors$y$rank)
    coefficients <- function(qr, vectors) {
        `rownames<-`(backsolve(qr$qr, vectors, qr$rank), colnames(qr$qr)[seq_len(qr$rank)])
    }
    list(cor = parts$d, xcoef = coefficients(factors$x, parts$u), ycoef = coefficients(factors$y, parts$v),
         xcenter = centers$x, ycenter = centers$y)
}
