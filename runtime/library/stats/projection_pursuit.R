# Projection pursuit regression, after Friedman (1984). A term is a direction, a ridge function and its coefficients.

ppr <- function(x, ...) UseMethod("ppr")

ppr.formula <- function(formula, data, weights, subset, na.action, contrasts = NULL, ..., model = FALSE) {
    call <- match.call()
    request <- call[c(1L, match(c("formula", "data", "weights", "subset", "na.action"), names(call), 0L))]
    request[[1L]] <- quote(stats::model.frame)
    frame <- eval(request, parent.frame())
    terms <- `attr<-`(attr(frame, "terms"), "intercept", 0L)
    x <- model.matrix(terms, frame, contrasts)
    weights <- model.weights(frame)
    fit <- ppr.default(x, model.response(frame), if (is.null(weights)) rep(1, nrow(x)) else weights, ...)
    call[[1L]] <- quote(ppr)
    fit$call <- call
    fit$terms <- terms
    fit$na.action <- attr(frame, "na.action")
    fit$contrasts <- attr(x, "contrasts")
    fit$xlevels <- .getXlevels(terms, frame)
    if (model) fit$model <- frame
    structure(fit, class = c("ppr.form", "ppr"))
}

# A function of sorted projections and a response that gives the smooth, its slope and its degrees of freedom.
ridgeSmoother <- function(method, bass, span, df, gcvpen) {
    function(t, y, w) {
        if (method == "supsmu") {
            values <- superSmooth(t, y, w, span, FALSE, bass)
            # Slopes come from pools of nearby points, since single differences are too noisy.
            pools <- rowsum(cbind(t, values, 1), round((t - t[1L]) / max(0.04 * IQR(t), 1e-10)))
            at <- pools[, 1L] / pools[, 3L]
            sides <- cbind(pmax(seq_along(at) - 1L, 1L), pmin(seq_along(at) + 1L, length(at)))
            heights <- pools[, 2L] / pools[, 3L]
            slopes <- (heights[sides[, 2L]] - heights[sides[, 1L]]) / (at[sides[, 2L]] - at[sides[, 1L]])
            return(list(values = values, slopes = rep(replace(slopes, is.na(slopes), 0), pools[, 3L]), edf = 0))
        }
        knots <- function(n) min(n, 13L)
        fit <- if (method == "spline") smooth.spline(t, y, w, df = df, nknots = knots)
               else smooth.spline(t, y, w, penalty = gcvpen, nknots = knots, control.spar = list(low = 0))
        list(values = predict(fit, t)$y, slopes = predict(fit, t, 1L)$y, edf = fit$df)
    }
}

ridgeAlong <- function(problem, alpha, target) {
    alpha <- alpha / sqrt(sum(alpha^2))
    t <- c(problem$x %*% alpha)
    ranking <- order(t)
    fit <- problem$smooth(t[ranking], target[ranking], problem$w[ranking])
    values <- fit$values[order(ranking)]
    list(alpha = alpha, t = t, f = values, slopes = fit$slopes[order(ranking)], edf = fit$edf,
         loss = sum(problem$w * (target - values)^2))
}

# Gauss-Newton steps on the direction, halved until they help.
bestRidge <- function(problem, alpha, target, turning) {
    step <- function(slopes, residuals) {
        design <- cbind(1, problem$x * slopes) * sqrt(problem$w)
        change <- qr.coef(qr(design), residuals * sqrt(problem$w))[-1L]
        replace(change, is.na(change), 0)
    }
    if (is.null(alpha)) alpha <- step(1, target)
    if (all(alpha == 0)) alpha[] <- 1
    best <- ridgeAlong(problem, alpha, target)
    for (turn in seq_len(if (turning && length(alpha) > 1L) 20L else 0L)) {
        change <- step(best$slopes, target - best$f)
        for (share in 2^-(0:3)) {
            trial <- ridgeAlong(problem, best$alpha + share * change, target)
            if (trial$loss < best$loss) break
        }
        gain <- best$loss - trial$loss
        if (gain > 0) best <- trial
        if (gain <= 0.005 * best$loss) break
    }
    best
}

# Fits or refits one term to what the others leave.
fitRidgeTerm <- function(problem, residuals, term = NULL, turning = TRUE, rounds = 3L) {
    beta <- if (is.null(term)) svd(residuals * sqrt(outer(problem$w, problem$ww)), 0L, 1L)$v[, 1L] else term$beta
    for (turn in seq_len(if (ncol(residuals) > 1L) rounds else 1L)) {
        term <- bestRidge(problem, term$alpha, c(residuals %*% (problem$ww * beta)), turning)
        centered <- term$f - sum(problem$w * term$f)
        term$f <- centered / max(sqrt(sum(problem$w * centered^2)), 1e-300)
        term$beta <- beta <- c(crossprod(residuals, problem$w * term$f))
    }
    term
}

ridgeResiduals <- function(problem, terms) Reduce(function(y, term) y - outer(term$f, term$beta), terms, problem$y)

ridgeLoss <- function(problem, terms) sum(problem$w * (ridgeResiduals(problem, terms)^2 %*% problem$ww))

# Backfits every term, and puts the most important first.
refitRidgeTerms <- function(problem, terms, optlevel) {
    for (turn in seq_len(if (optlevel > 0) 20L else 0L)) {
        before <- ridgeLoss(problem, terms)
        for (k in seq_along(terms)) {
            trial <- terms
            trial[[k]] <- fitRidgeTerm(problem, ridgeResiduals(problem, terms[-k]), terms[[k]], optlevel > 1, optlevel)
            if (ridgeLoss(problem, trial) < ridgeLoss(problem, terms)) terms <- trial
        }
        if (ridgeLoss(problem, terms) >= 0.995 * before) break
    }
    terms[order(-vapply(terms, function(term) sum(problem$ww * abs(term$beta)), 0))]
}

ppr.default <- function(x, y, weights = rep(1, n), ww = rep(1, q), nterms, max.terms = nterms, optlevel = 2,
                        sm.method = c("supsmu", "spline", "gcvspline"), bass = 0, span = 0, df = 5, gcvpen = 1,
                        trace = FALSE, ...) {
    call <- match.call()
    call[[1L]] <- quote(ppr)
    if (missing(nterms)) stop("'nterms' is missing with no default")
    if (trace) stop("'trace' is not implemented in rinst")
    x <- as.matrix(x)
    y <- as.matrix(y)
    if (!is.numeric(x) || !is.numeric(y)) stop("'ppr' applies only to numerical variables")
    n <- nrow(x)
    q <- ncol(y)
    if (nrow(y) != n) stop("mismatched 'x' and 'y'")
    w <- weights / sum(weights)
    means <- unname(colSums(w * y))
    centered <- y - rep(means, each = n)
    scale <- sqrt(sum(w * (centered^2 %*% ww)))
    problem <- list(x = x, y = centered / scale, w = w, ww = ww,
                    smooth = ridgeSmoother(match.arg(sm.method), bass, span, df, gcvpen))
    terms <- list()
    for (k in seq_len(max.terms)) {
        terms <- c(terms, list(fitRidgeTerm(problem, ridgeResiduals(problem, terms))))
        terms <- refitRidgeTerms(problem, terms, optlevel)
    }
    losses <- numeric(max.terms)
    for (k in max.terms:nterms) {
        if (k < max.terms) terms <- refitRidgeTerms(problem, terms[seq_len(k)], optlevel)
        losses[k] <- ridgeLoss(problem, terms) * n * scale^2
    }
    part <- function(name, width = nterms) c(unlist(lapply(terms, `[[`, name)),
                                             numeric(length(terms[[1L]][[name]]) * (width - nterms)))
    titles <- paste("term", seq_len(nterms))
    xnames <- if (is.null(colnames(x))) paste0("X", seq_len(ncol(x))) else colnames(x)
    ynames <- if (is.null(colnames(y))) paste0("Y", seq_len(q)) else colnames(y)
    residuals <- ridgeResiduals(problem, terms) * scale
    work <- c(max.terms, ncol(x), q, n, nterms, means, scale,
              unlist(lapply(c("alpha", "beta", "f", "t"), part, max.terms), use.names = FALSE))
    structure(list(
        call = call, mu = nterms, ml = max.terms, p = ncol(x), q = q, gof = losses[nterms], gofn = losses, df = df,
        edf = part("edf"), xnames = xnames, ynames = ynames,
        alpha = drop(matrix(part("alpha"), ncol(x), dimnames = list(xnames, titles))),
        beta = drop(matrix(part("beta") * scale, q, dimnames = list(if (q > 1L) ynames, titles))),
        yb = means, ys = scale,
        fitted.values = drop(y - residuals), residuals = drop(residuals), smod = work
    ), class = "ppr")
}

print.ppr <- function(x, ...) {
    cat("Call:\n")
    dput(x$call, control = NULL)
    cat("\nGoodness of fit:\n")
    print(setNames(x$gofn, paste(seq_len(x$ml), "terms"))[x$mu:x$ml], ...)
    invisible(x)
}

summary.ppr <- function(object, ...) structure(object, class = "summary.ppr")

print.summary.ppr <- function(x, ...) {
    layout <- c(
        "{fit}",
        "\nProjection direction vectors ('alpha'):\n{alpha}",
        "\nCoefficients of ridge terms ('beta'):\n{beta}",
        hasEdf = "\nEquivalent df for ridge terms:\n{edf}"
    )
    deferFormatted <- function(values) function() print(noquote(format(values, ...)))
    .printLayout(layout, x,
        fit = function() print.ppr(x, ...),
        alpha = deferFormatted(x$alpha),
        beta = deferFormatted(x$beta),
        hasEdf = any(x$edf > 0),
        edf = function() print(structure(round(x$edf, 2L), names = sprintf("term %d", seq_len(x$mu))), ...)
    )
}

predict.ppr <- function(object, newdata, ...) {
    if (missing(newdata)) return(fitted(object))
    x <- if (is.null(object$terms)) as.matrix(newdata) else {
        terms <- delete.response(object$terms)
        frame <- model.frame(terms, as.data.frame(newdata), na.action = na.pass, xlev = object$xlevels)
        model.matrix(terms, frame, object$contrasts)
    }
    if (ncol(x) != object$p) stop("wrong number of columns in 'x'")
    n <- object$smod[4L]
    ridges <- array(utils::tail(object$smod, 2 * n * object$ml), c(n, object$ml, 2L))
    projections <- x %*% matrix(object$alpha, object$p)
    for (k in seq_len(object$mu)) {
        projections[, k] <- approx(ridges[, k, 2L], ridges[, k, 1L], projections[, k], rule = 2, ties = mean)$y
    }
    predicted <- tcrossprod(projections, matrix(object$beta, object$q)) + rep(object$yb, each = nrow(x))
    drop(`dimnames<-`(predicted, list(rownames(x), object$ynames)))
}
