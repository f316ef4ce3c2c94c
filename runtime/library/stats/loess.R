# Local polynomial regression.

loess.control <- function(surface = c("interpolate", "direct"), statistics = c("approximate", "exact", "none"),
                          trace.hat = c("exact", "approximate"), cell = 0.2, iterations = 4L, iterTrace = FALSE, ...) {
    stopifnot(length(iterations) == 1L, !is.na(iterations), as.integer(iterations) > 0L)
    list(surface = match.arg(surface), statistics = match.arg(statistics), trace.hat = match.arg(trace.hat),
         cell = cell, iterations = iterations, iterTrace = iterTrace)
}

# Cleveland and Grosse (1991) approximate the two residual degrees of freedom from the trace. Their constants are
# indexed by term, dimension, degree and delta; the correction curve is a cubic fitted to GNU R's results.
loessDeltaConstants <- array(c(
    0.2971620, 0.3802660, 0.5886043, 0.4263766, 0.3346498, 0.6271053,
    0.5241198, 0.3484836, 0.6687687, 0.6338795, 0.4076457, 0.7207693,
    0.1611761, 0.3091323, 0.4401023, 0.2939609, 0.3580278, 0.5555733,
    0.3972390, 0.4171278, 0.6293196, 0.4675173, 0.4699070, 0.6674802,
    0.2848308, 0.2254512, 0.2914126, 0.5393624, 0.2517230, 0.3898970,
    0.7603231, 0.2969113, 0.4740130, 0.9664956, 0.3629838, 0.5348889,
    0.2075670, 0.2822574, 0.2369957, 0.3911566, 0.2981154, 0.3623232,
    0.5508869, 0.3501989, 0.4371032, 0.7002667, 0.4291632, 0.4930370
), c(3L, 4L, 2L, 2L))

loessDeltaCorrection <- splinefunH(
    c(-0.005, 0.1204, 0.2017, 0.2815, 0.3705, 0.4536, 0.5591, 0.7132, 0.8751, 1.005),
    c(-0.090572, 0.095807, 0.026152, -0.031926, -0.053718, -0.06417, -0.058387, -0.020636, 0.040172, -0.010856),
    c(4.4844, -0.7978, -0.7286, -0.4457, -0.3495, 0.032813, 0.1611, 0.335, -0.041032, -0.7736)
)

loessTermCount <- function(d, degree, drop.square) if (degree > 1) (d + 1) * (d + 2) / 2 - sum(drop.square) else d + 1

approximateDeltas <- function(trace, n, d, terms) {
    sizes <- c(d + 1, (d + 1) * (d + 2) / 2)
    deltas <- vapply(1:2, function(degree) {
        least <- sqrt(sizes[degree] / n)
        z <- min(1, max(0, (sqrt(sizes[degree] / trace) - least) / (1 - least)))
        k <- loessDeltaConstants[, d, degree, ]
        n - trace * exp(k[1L, ] * z^k[2L, ] * (1 - z)^k[3L, ] * exp(loessDeltaCorrection(z)))
    }, numeric(2L))
    share <- (terms - sizes[1L]) / diff(sizes)
    (1 - share) * deltas[, 1L] + share * deltas[, 2L]
}

loessStatistics <- function(x, weights, pars, control, trace) {
    n <- nrow(x)
    d <- ncol(x)
    if (control$statistics == "none") return(list(trace = 0, deltas = c(0, 0)))
    if (control$statistics == "exact") {
        square <- crossprod(diag(n) - loessOperator(x, weights, pars, pars$surface == "direct", x))
        return(list(trace = trace, deltas = c(sum(diag(square)), sum(square^2))))
    }
    terms <- loessTermCount(d, pars$degree, pars$drop.square)
    if (pars$trace.hat == "approximate" && pars$surface == "interpolate") {
        trace <- terms * (1 + max(0, ((0.13 - 0.08125 * d) * d + 1.05 - pars$span) / pars$span))
    }
    list(trace = trace, deltas = approximateDeltas(trace, n, d, terms))
}

# Residuals of the pseudo-values, which stand in for the response in the scale of a robust fit.
pseudoResiduals <- function(x, weights, robust, pars, fitted, residuals) {
    spread <- (6 * median(abs(residuals) * sqrt(weights)))^2 / 5
    pseudo <- fitted + robust * residuals / mean((1 - residuals^2 * weights / spread) * sqrt(robust))
    pseudo - loessFit(x, weights, pars, pars$surface == "direct", x, pseudo)$fitted
}

fitLoess <- function(y, x, weights, pars, control) {
    n <- nrow(x)
    d <- ncol(x)
    if (d > 4L) stop("only 1-4 predictors are allowed")
    if (n == 0L) stop("invalid 'x'")
    if (length(y) != n) stop("invalid 'y'")
    if (!all(is.finite(c(x, y)))) stop("NA/NaN/Inf in foreign function call")
    if (pars$degree == 1 && any(pars$drop.square)) {
        stop("specified the square of a factor predictor to be dropped when degree = 1")
    }
    if (d == 1L && pars$drop.square) {
        stop("specified the square of a predictor to be dropped with only one numeric predictor")
    }
    if (all(pars$parametric)) stop("specified parametric for all predictors")
    if (control$iterTrace) stop("'iterTrace' is not implemented in rinst")
    trim <- ceiling(0.1 * n)
    divisor <- if (pars$normalize && d > 1L) apply(x, 2L, function(column) sd(sort(column)[(trim + 1):(n - trim)])) else
        1
    x <- x / rep(divisor, each = n)
    robust <- rep(1, n)
    for (turn in seq_len(pars$iterations)) {
        if (turn > 1L) robust <- biweights(y - fit$fitted)
        fit <- loessFit(x, weights * robust, pars, pars$surface == "direct", x, y)
        if (turn == 1L) statistics <- loessStatistics(x, weights, pars, control, fit$trace)
    }
    residuals <- y - fit$fitted
    scaled <- if (pars$iterations > 1L) pseudoResiduals(x, weights, robust, pars, fit$fitted, residuals) else residuals
    deltas <- statistics$deltas
    room <- max(n, 200L)
    sizes <- c(d = d, n = n, vc = 2^d, nc = length(fit$kd$a), nv = fit$kd$vertices, liv = 49 + (2^d + 3) * room,
               lv = 49 + 2 * (d + 1) * room)
    list(n = n, fitted = fit$fitted, residuals = residuals, enp = deltas[1L] + 2 * statistics$trace - n,
         s = sqrt(sum(weights * scaled^2) / deltas[1L]), one.delta = deltas[1L], two.delta = deltas[2L],
         trace.hat = statistics$trace, divisor = divisor, robust = robust, pars = pars,
         kd = if (!is.null(fit$kd)) c(list(parameter = `mode<-`(sizes, "integer")), fit$kd[-1L]))
}

loess <- function(formula, data, weights, subset, na.action, model = FALSE, span = 0.75, enp.target, degree = 2L,
                  parametric = FALSE, drop.square = FALSE, normalize = TRUE, family = c("gaussian", "symmetric"),
                  method = c("loess", "model.frame"), control = loess.control(...), ...) {
    family <- match.arg(family)
    call <- match.call()
    request <- call[c(1L, match(c("formula", "data", "weights", "subset", "na.action"), names(call), 0L))]
    request[[1L]] <- quote(stats::model.frame)
    frame <- eval(request, parent.frame())
    if (match.arg(method) == "model.frame") return(frame)
    terms <- attr(frame, "terms")
    y <- model.response(frame, "numeric")
    weights <- model.weights(frame)
    if (is.null(weights)) weights <- rep_len(1, length(y))
    predictors <- frame[seq_len(length(attr(terms, "variables")) - 1L)][-1L]
    if (any(vapply(predictors, is.factor, NA))) stop("predictors must all be numeric")
    x <- as.matrix(predictors, rownames.force = TRUE)
    chosen <- function(which) colnames(x) %in% setNames(nm = colnames(x))[which]
    if (!degree %in% 0:2) stop("'degree' must be 0, 1 or 2")
    if (!missing(enp.target)) {
        if (missing(span)) span <- 1.2 * (if (degree == 0) 1 else
                                          loessTermCount(ncol(x), degree, chosen(drop.square))) / enp.target
        else warning("both 'span' and 'enp.target' specified: 'span' will be used")
    }
    if (!is.list(control) || !is.character(control$surface) || !is.numeric(control$cell)) {
        stop("invalid 'control' argument")
    }
    pars <- list(span = span, degree = degree, normalize = normalize, parametric = chosen(parametric),
                 drop.square = chosen(drop.square), surface = control$surface, cell = control$cell, family = family,
                 trace.hat = control$trace.hat, iterations = if (family == "gaussian") 1L else control$iterations)
    fit <- c(fitLoess(y, x, weights, pars, control),
             list(call = call, terms = terms, xnames = setNames(nm = colnames(x)), x = x, y = y, weights = weights))
    if (is.null(fit$kd)) fit$kd <- NULL
    if (model) fit$model <- frame
    fit$na.action <- attr(frame, "na.action")
    structure(fit, class = "loess")
}

evaluateLoess <- function(object, given, se) {
    x <- object$x / rep(object$divisor, each = nrow(object$x))
    at <- given / rep(object$divisor, each = nrow(given))
    direct <- object$pars$surface == "direct"
    inside <- colSums(!is.finite(t(at))) == 0
    if (!direct) inside <- inside & colSums(t(at) < apply(x, 2L, min) | t(at) > apply(x, 2L, max)) == 0
    at <- at[inside, , drop = FALSE]
    fit <- errors <- setNames(rep(NA_real_, length(inside)), rownames(given))
    fit[inside] <- loessFit(x, object$weights * object$robust, object$pars, direct, at, object$y)$fitted
    if (!se) return(fit)
    errors[inside] <- object$s *
        sqrt(colSums(loessOperator(x, object$weights, object$pars, direct, at)^2 / object$weights))
    list(fit = fit, se.fit = errors)
}

predict.loess <- function(object, newdata = NULL, se = FALSE, na.action = na.pass, ...) {
    if (!inherits(object, "loess")) stop("first argument must be a \"loess\" object")
    if (is.null(newdata) && !se) return(fitted(object))
    if (is.data.frame(newdata)) at <- model.frame(delete.response(terms(object)), newdata, na.action = na.action)
    else at <- if (is.null(newdata)) object$x else newdata
    result <- evaluateLoess(object, as.matrix(at), se)
    grid <- attr(newdata, "out.attrs")
    shaped <- function(values) if (is.null(grid)) values else array(values, grid$dim, grid$dimnames)
    if (!se) return(shaped(result))
    c(lapply(result, shaped), list(residual.scale = object$s, df = object$one.delta^2 / object$two.delta))
}

print.loess <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    layout <- c(
        "Call:\n{call}\n",
        "Number of Observations: {n} \n",
        "Equivalent Number of Parameters: {parameterCount} \n",
        "Residual {scaleName}: {scale} \n"
    )
    .printLayout(layout, x,
        call = function() dput(x$call, control = NULL),
        parameterCount = format(round(x$enp, 2L)),
        scaleName = switch(x$pars$family, gaussian = "Standard Error", "Scale Estimate"),
        scale = format(signif(x$s, digits))
    )
}

summary.loess <- function(object, ...) structure(object, class = "summary.loess")

print.summary.loess <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    layout <- c(
        "Trace of smoother matrix: {trace}  ({trace.hat})\n\nControl settings:\n",
        "  span     :  {span} \n",
        "  degree   :  {degree} \n",
        "  family   :  {family}", isRobust = "\t    iterations = {iterations}", "\n",
        "  surface  :  {surface}", isInterpolated = "\t  cell = {cell}", "\n",
        "  normalize:  {normalize}\n",
        " parametric:  {parametric}\n",
        "drop.square:  {drop.square} \n"
    )
    print.loess(x, digits)
    settings <- lapply(x$pars, function(values) paste(vapply(values, format, ""), collapse = " "))
    .printLayout(layout, settings,
        trace = format(round(x$trace.hat, 2L)),
        isRobust = settings$family != "gaussian",
        isInterpolated = settings$surface == "interpolate"
    )
    invisible(x)
}

anova.loess <- function(object, ...) {
    fits <- list(object, ...)
    responses <- vapply(fits, function(fit) deparse1(fit$terms[[2L]]), "")
    if (any(responses != responses[1L])) {
        warning(sprintf("models with response %s removed because response differs from model 1",
                        sQuote(deparse(responses[responses != responses[1L]]))), domain = NA)
        fits <- fits[responses == responses[1L]]
    }
    if (length(fits) <= 1L) stop("no models to compare")
    field <- function(name) vapply(fits, `[[`, 0, name)
    first <- field("one.delta")
    second <- field("two.delta")
    rss <- field("s")^2 * first
    largest <- which.max(field("enp"))
    denominator <- first[largest]^2 / second[largest]
    ratio <- c(NA, abs(diff(rss) / diff(first)) / field("s")[largest]^2)
    p <- pf(ratio, c(NA, diff(first)^2 / abs(diff(second))), denominator, lower.tail = FALSE)
    calls <- vapply(fits, function(fit) deparse1(fit$call), "")
    heading <- paste0(paste0("Model ", format(seq_along(fits)), ": ", calls, collapse = "\n"),
                      "\n\nAnalysis of Variance:   denominator df ", format(round(denominator, 2L)), "\n")
    structure(cbind(ENP = round(field("enp"), 2L), RSS = rss, "F-value" = ratio, "Pr(>F)" = p), heading = heading,
              class = "anova")
}

loess.smooth <- function(x, y, span = 2/3, degree = 1, family = c("symmetric", "gaussian"), evaluation = 50, ...) {
    present <- !is.na(x) & !is.na(y)
    points <- list(x = x[present], y = y[present])
    fit <- loess(y ~ x, points, span = span, degree = degree, family = match.arg(family),
                 control = replace(loess.control(...), "statistics", "none"))
    at <- seq.int(min(points$x), max(points$x), length.out = evaluation)
    list(x = at, y = evaluateLoess(fit, as.matrix(at), FALSE))
}
