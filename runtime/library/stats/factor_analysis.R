# Maximum-likelihood factor analysis, loadings and their rotations.

loadings <- function(x, ...) x$loadings

printLargeLoadings <- function(loadings, digits, cutoff, ...) {
    cat("\nLoadings:\n")
    cells <- format(round(loadings, digits))
    cells[abs(loadings) < cutoff] <- strrep(" ", nchar(cells[1L]))
    print(cells, quote = FALSE, ...)
}

print.loadings <- function(x, digits = 3L, cutoff = 0.1, sort = FALSE, ...) {
    values <- unclass(x)
    if (sort) {
        main <- ifelse(apply(abs(values), 1L, max) < 0.5, ncol(values) + 1L, max.col(abs(values), "first"))
        values <- values[order(main), , drop = FALSE]
    }
    printLargeLoadings(values, digits, cutoff, ...)
    squares <- colSums(values^2)
    explained <- rbind("SS loadings" = squares)
    if (is.null(attr(x, "covariance"))) {
        explained <- rbind(explained, "Proportion Var" = squares / nrow(x),
                           "Cumulative Var" = if (ncol(x) > 1L) cumsum(squares / nrow(x)))
    }
    cat("\n")
    print(round(explained, digits))
    invisible(x)
}

varimax <- function(x, normalize = TRUE, eps = 1e-05) {
    if (ncol(x) < 2L) return(x)
    lengths <- if (normalize) sqrt(rowSums(unclass(x)^2)) else 1
    unit <- unclass(x) / lengths
    rotation <- diag(ncol(x))
    criterion <- 0
    for (turn in 1:1000) {
        turned <- unit %*% rotation
        parts <- svd(crossprod(unit, turned^3 - turned * rep(colMeans(turned^2), each = nrow(x))))
        rotation <- tcrossprod(parts$u, parts$v)
        if (sum(parts$d) < criterion * (1 + eps)) break
        criterion <- sum(parts$d)
    }
    list(loadings = structure(unit %*% rotation * lengths, dimnames = dimnames(x), class = "loadings"),
         rotmat = rotation)
}

# Hendrickson and White (1964).
promax <- function(x, m = 4) {
    if (ncol(x) < 2L) return(x)
    orthogonal <- varimax(x)
    start <- unname(unclass(orthogonal$loadings))
    shear <- qr.coef(qr(start), start * abs(start)^(m - 1))
    shear <- shear * rep(sqrt(diag(solve(crossprod(shear)))), each = ncol(x))
    list(loadings = structure(start %*% shear, dimnames = dimnames(x), class = "loadings"),
         rotmat = orthogonal$rotmat %*% shear)
}

# Lawley and Maxwell (1971): for given uniquenesses the best loadings come from an eigenproblem.
fitFactors <- function(correlation, factors, start, lower, control) {
    first <- seq_len(factors)
    spectrum <- function(psi, ...) {
        eigen(correlation / sqrt(psi) / rep(sqrt(psi), each = length(psi)), symmetric = TRUE, ...)
    }
    loadingsAt <- function(psi) {
        parts <- spectrum(psi)
        sqrt(psi) * parts$vectors[, first, drop = FALSE] * rep(sqrt(pmax(parts$values[first] - 1, 0)),
                                                               each = length(psi))
    }
    discrepancy <- function(psi) {
        rest <- spectrum(psi, only.values = TRUE)$values[-first]
        sum(rest - log(rest)) - length(rest)
    }
    slope <- function(psi) (rowSums(loadingsAt(psi)^2) + psi - diag(correlation)) / psi^2
    fit <- optim(start, discrepancy, slope, method = "L-BFGS-B", lower = lower, upper = 1,
                 control = c(list(fnscale = 1, parscale = rep(0.01, length(start))), control))
    p <- ncol(correlation)
    list(converged = fit$convergence == 0L,
         loadings = `dimnames<-`(loadingsAt(fit$par), list(rownames(correlation), paste0("Factor", first))),
         uniquenesses = setNames(fit$par, colnames(correlation)), correlation = correlation,
         criteria = c(objective = fit$value, counts = fit$counts), factors = factors,
         dof = ((p - factors)^2 - p - factors) / 2, method = "mle")
}

# Strongest factor first, each with a positive sum.
sortedLoadings <- function(loadings, target = loadings) {
    ranking <- order(-colSums(loadings^2))
    target[] <- target[, ranking] * rep(ifelse(colSums(loadings)[ranking] < 0, -1, 1), each = nrow(target))
    target
}

factorScores <- function(fit, z, method) {
    loadings <- unclass(fit$loadings)
    if (method == "Bartlett") {
        weighted <- t(loadings / fit$uniquenesses)
        return(t(solve(weighted %*% loadings, weighted %*% t(scale(z)))))
    }
    scores <- scale(z) %*% solve(fit$correlation, loadings)
    if (is.null(attr(loadings, "covariance"))) scores else scores %*% attr(loadings, "covariance")
}

factanal <- function(x, factors, data = NULL, covmat = NULL, n.obs = NA, subset, na.action, start = NULL,
                     scores = c("none", "regression", "Bartlett"), rotation = "varimax", control = NULL, ...) {
    call <- match.call()
    z <- omitted <- NULL
    if (is.null(covmat)) {
        if (missing(x)) stop("neither 'x' nor 'covmat' supplied")
        if (inherits(x, "formula")) {
            given <- formulaData(`names<-`(call, sub("^x$", "formula", names(call))), parent.frame(), "factor analysis")
            z <- given$x
            omitted <- given$na.action
        } else {
            z <- as.matrix(x)
            if (!is.numeric(z)) stop("factor analysis applies only to numerical variables")
            if (!missing(subset)) z <- z[subset, , drop = FALSE]
        }
        covmat <- cov.wt(z)
    }
    if (is.list(covmat)) {
        if (!all(c("cov", "n.obs") %in% names(covmat))) stop("'covmat' is not a valid covariance list")
        n.obs <- covmat$n.obs
        covmat <- covmat$cov
    }
    if (!is.matrix(covmat)) stop("'covmat' is of unknown type")
    scores <- match.arg(scores)
    if (scores != "none" && is.null(z)) stop("requested scores without an 'x' matrix")
    p <- ncol(covmat)
    if (p < 3L) stop("factor analysis requires at least three variables")
    if ((p - factors)^2 < p + factors) {
        stop(sprintf(ngettext(factors, "%d factor is too many for %d variables",
                              "%d factors are too many for %d variables"),
                     factors, p), domain = NA)
    }
    correlation <- covmat / outer(sqrt(diag(covmat)), sqrt(diag(covmat)))
    settings <- list(nstart = 1, trace = FALSE, lower = 0.005)
    settings[names(c(control, list(...)))] <- c(control, list(...))
    if (is.null(start)) {
        start <- cbind((1 - 0.5 * factors / p) / diag(solve(correlation)), matrix(runif(p * (settings$nstart - 1)), p))
    }
    start <- as.matrix(start)
    if (nrow(start) != p) stop(sprintf("'start' must have %d rows", p), domain = NA)
    if (ncol(start) < 1L) stop("no starting values supplied")
    fit <- NULL
    for (k in seq_len(ncol(start))) {
        trial <- fitFactors(correlation, factors, start[, k], max(settings$lower, 0), settings$opt)
        if (settings$trace) {
            cat("start", k, "value:", format(trial$criteria[1L]), "uniqs:", format(round(trial$uniquenesses, 4)), "\n")
        }
        if (trial$converged && (is.null(fit) || trial$criteria[1L] < fit$criteria[1L])) fit <- trial
    }
    if (is.null(fit)) {
        stop(ngettext(ncol(start), "unable to optimize from this starting value",
                      "unable to optimize from these starting values"), domain = NA)
    }
    loadings <- sortedLoadings(fit$loadings)
    if (rotation != "none") {
        turned <- do.call(rotation, c(list(loadings), settings$rotate), envir = parent.frame())
        rotated <- unclass(if (is.list(turned)) turned$loadings else turned)
        loadings <- sortedLoadings(rotated)
        rotmat <- if (inherits(turned, "GPArotation")) t(solve(turned$Th)) else if (is.list(turned)) turned$rotmat
        if (!is.null(rotmat)) fit$rotmat <- sortedLoadings(rotated, rotmat)
    }
    fit$loadings <- structure(loadings, class = "loadings")
    fit$na.action <- omitted
    if (scores != "none") fit$scores <- napredict(omitted, factorScores(fit, z, scores))
    if (!is.na(n.obs) && fit$dof > 0) {
        fit$STATISTIC <- (n.obs - 1 - (2 * p + 5) / 6 - 2 * factors / 3) * fit$criteria["objective"]
        fit$PVAL <- pchisq(fit$STATISTIC, fit$dof, lower.tail = FALSE)
    }
    structure(c(fit, list(n.obs = n.obs, call = call)), class = "factanal")
}

# The correlations between the factors of `fit`, or NULL if its rotation leaves them uncorrelated.
computeFactorCorrelations <- function(fit) {
    if (is.null(fit$rotmat)) return(NULL)
    labels <- sprintf("Factor%d", seq_len(fit$factors))
    correlations <- matrix(tcrossprod(solve(fit$rotmat)), fit$factors, dimnames = list(labels, labels))
    if (!isTRUE(all.equal(unname(correlations), diag(fit$factors)))) correlations
}

print.factanal <- function(x, digits = 3, ...) {
    layout <- c(
        "\nCall:\n{call}\n\nUniquenesses:\n{uniquenesses}{loadings}",
        hasCorrelations = "\nFactor Correlations:\n{correlations}",
        isUntested = "\nThe degrees of freedom for the model is {dof} and the fit was {objective} \n",
        STATISTIC = "\nTest of the hypothesis that {factors} {factorsAre} sufficient.\n",
        STATISTIC = "The chi square statistic is {chisq} on {dof} {degrees} of freedom.\nThe p-value is {p} \n"
    )
    defer <- function(value) function() print(value, digits = digits, ...)
    correlations <- computeFactorCorrelations(x)
    .printLayout(layout, x,
        call = deparse(x$call),
        uniquenesses = function() print(round(x$uniquenesses, digits), ...),
        loadings = defer(x$loadings),
        hasCorrelations = !is.null(correlations), correlations = defer(correlations),
        isUntested = is.null(x$STATISTIC), objective = round(x$criteria[["objective"]], 4L),
        factorsAre = ngettext(x$factors, "factor is", "factors are"), degrees = ngettext(x$dof, "degree", "degrees"),
        chisq = round(x$STATISTIC, 2L), p = signif(x$PVAL, 3L)
    )
}
