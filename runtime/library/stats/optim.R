# General-purpose minimisation.

optimControl <- function(control, n, method) {
    settings <- list(
        trace = 0, fnscale = 1, parscale = rep.int(1, n), ndeps = rep.int(1e-3, n),
        maxit = switch(method, "Nelder-Mead" = 500L, SANN = 10000L, 100L),
        abstol = -Inf, reltol = sqrt(.Machine$double.eps), alpha = 1, beta = 0.5, gamma = 2,
        REPORT = if (method == "SANN") 100L else 10L, warn.1d.NelderMead = TRUE,
        type = 1, lmm = 5, factr = 1e7, pgtol = 0, tmax = 10, temp = 10
    )
    unknown <- setdiff(names(control), names(settings))
    if (length(unknown) > 0L) {
        warning(simpleWarning(paste("unknown names in control:", toString(unknown)), sys.call(-1L)))
    }
    settings[names(control)] <- control
    settings
}

# The warnings about the request for `method` with `settings` on `size` parameters; `given` names the caller's controls.
listOptimWarnings <- function(method, settings, given, size) {
    applies <- c(
        "read the documentation for 'trace' more carefully" = settings$trace < 0,
        "method L-BFGS-B uses 'factr' (and 'pgtol') instead of 'reltol' and 'abstol'" =
            method == "L-BFGS-B" && any(given %in% c("reltol", "abstol")),
        "one-dimensional optimization by Nelder-Mead is unreliable:\nuse \"Brent\" or optimize() directly" =
            method == "Nelder-Mead" && size == 1L && isTRUE(settings$warn.1d.NelderMead)
    )
    names(which(applies))
}

# The result of optim() from a search of `interval`.
minimizeByBrent <- function(objective, interval, settings) {
    scale <- settings$fnscale
    best <- optimize(function(value) objective(value) / scale, interval, tol = settings$reltol)
    list(par = best[[1L]], value = scale * best[[2L]], counts = c(`function` = NA, gradient = NA), convergence = 0L,
         message = NULL)
}

optim <- function(par, fn, gr = NULL, ..., method = c("Nelder-Mead", "BFGS", "CG", "L-BFGS-B", "SANN", "Brent"),
                  lower = -Inf, upper = Inf, control = list(), hessian = FALSE) {
    algorithm <- match.arg(method)
    isBrent <- algorithm == "Brent"
    if (!isBrent && algorithm != "L-BFGS-B" && any(lower > -Inf, upper < Inf)) {
        algorithm <- "L-BFGS-B"
        warning("bounds can only be used with method L-BFGS-B (or Brent)")
    }
    size <- length(par)
    settings <- optimControl(control, size, algorithm)
    for (text in listOptimWarnings(algorithm, settings, names(control), size)) warning(text)
    stopifnot(
        "method = \"Brent\" is only available for one-dimensional optimization" = !isBrent || size <= 1L,
        "'lower' and 'upper' must be finite values" = !isBrent || all(is.finite(lower), is.finite(upper))
    )
    objective <- function(par) fn(par, ...)
    gradient <- if (!is.null(gr)) function(par) gr(par, ...)
    result <- if (isBrent) minimizeByBrent(objective, c(lower, upper), settings)
              else minimize(par, objective, gradient, settings, algorithm, rep_len(lower, size), rep_len(upper, size))
    # For SANN, `gr` generates candidates and is no gradient.
    if (hessian) result$hessian <- labelledHessian(result$par, objective, if (algorithm != "SANN") gradient, settings)
    result
}

labelledHessian <- function(par, fn, gr, settings) {
    hessian <- differenceHessian(par, fn, gr, settings)
    if (!is.null(names(par))) dimnames(hessian) <- list(names(par), names(par))
    hessian
}

optimHess <- function(par, fn, gr = NULL, ..., control = list()) {
    settings <- list(fnscale = 1, parscale = rep.int(1, length(par)), ndeps = rep.int(1e-3, length(par)))
    settings[names(control)] <- control
    labelledHessian(par, function(par) fn(par, ...), if (!is.null(gr)) function(par) gr(par, ...), settings)
}

# Lange's (2001) adaptive logarithmic barrier.
constrOptim <- function(theta, f, grad, ui, ci, mu = 1e-04, control = list(),
                        method = if (is.null(grad)) "Nelder-Mead" else "BFGS", outer.iterations = 100,
                        outer.eps = 1e-05, ..., hessian = FALSE) {
    if (isTRUE(control$fnscale < 0)) mu <- -mu
    slack <- function(theta) drop(ui %*% theta - ci)
    if (any(slack(theta) <= 0)) stop("initial value is not in the interior of the feasible region")
    anchor <- slack(theta)
    barred <- function(theta, ...) {
        gaps <- slack(theta)
        if (any(gaps < 0)) return(NaN)
        barrier <- sum(anchor * log(gaps) - ui %*% theta)
        f(theta, ...) - mu * if (is.finite(barrier)) barrier else -Inf
    }
    slope <- function(theta, ...) grad(theta, ...) - mu * colSums(ui * anchor / slack(theta) - ui)
    if (method == "SANN") slope <- if (!missing(grad)) grad
    objective <- f(theta, ...)
    value <- barred(theta, ...)
    counts <- 0
    for (i in seq_len(outer.iterations)) {
        before <- c(objective = objective, value = value)
        anchor <- slack(theta)
        fit <- optim(theta, barred, slope, control = control, method = method, hessian = hessian, ...)
        value <- fit$value
        if (isTRUE(abs(value - before[[2L]]) < (1e-3 + abs(value)) * outer.eps)) break
        theta <- fit$par
        counts <- counts + fit$counts
        objective <- f(theta, ...)
        if (sign(mu) * objective > sign(mu) * before[[1L]]) break
    }
    if (i == outer.iterations) {
        fit[c("convergence", "message")] <- list(7, "Barrier algorithm ran out of iterations and did not converge")
    }
    if (sign(mu) * objective > sign(mu) * before[[1L]]) {
        change <- if (mu > 0) "increased" else "decreased"
        fit[c("convergence", "message")] <- list(11, sprintf("Objective function %s at outer iteration %d", change, i))
    }
    fit$outer.iterations <- i
    fit$counts <- counts
    fit$value <- f(fit$par, ...)
    fit$barrier.value <- value - fit$value
    fit
}

nlmOutcomes <- c(
    "Relative gradient close to zero.\nCurrent iterate is probably solution.",
    "Successive iterates within tolerance.\nCurrent iterate is probably solution.",
    paste0("Last global step failed to locate a point lower than x.\n",
           "Either x is an approximate local minimum of the function,\n",
           "the function is too non-linear for this algorithm,\nor steptol is too large."),
    "Iteration limit exceeded.  Algorithm failed.",
    paste0("Maximum step size exceeded 5 consecutive times.\nEither the function is unbounded below,\n",
           "becomes asymptotic to a finite value\nfrom above in some direction,\nor stepmx is too small.")
)

printIterate <- function(iteration, x, value, gradient, step = NULL) {
    cat("iteration = ", iteration, "\n", sep = "")
    parts <- list("Step:" = step, "Parameter:" = x, "Function Value" = value, "Gradient:" = gradient)
    for (title in names(parts)[lengths(parts) > 0L]) {
        cat(title, "\n", sep = "")
        print(parts[[title]])
    }
    cat("\n")
}

nlm <- function(f, p, ..., hessian = FALSE, typsize = rep(1, length(p)), fscale = 1, print.level = 0, ndigit = 12,
                gradtol = 1e-06, stepmax = max(1000 * sqrt(sum((p/typsize)^2)), 1000), steptol = 1e-06,
                iterlim = 100, check.analyticals = TRUE) {
    if (!print.level %in% 0:2) stop("'print.level' must be in {0,1,2}")
    if (!is.numeric(p) && !is.logical(p)) stop("invalid parameter type in 'nlm' optimizer")
    if (length(p) == 0L) stop("invalid parameter length in 'nlm' optimizer")
    if (!all(is.finite(c(p, typsize)))) stop("missing value in parameter")
    if (length(typsize) != length(p)) stop("conflicting parameter lengths in 'nlm' optimizer")
    control <- list(fscale = if (fscale == 0) 1 else abs(fscale), ndigit = ndigit, gradtol = gradtol, stepmax = stepmax,
                    steptol = steptol, iterlim = iterlim, check = check.analyticals, hessian = hessian)
    if (anyNA(control)) stop("invalid NA value in parameter")
    report <- function(iteration, ...) if (print.level > (iteration > 0L)) printIterate(iteration, ...)
    fit <- newtonMinimum(function(x) f(x, ...), p, replace(typsize, typsize == 0, 1), control, report)
    if (print.level > 0) {
        printIterate(fit$iterations, fit$estimate, fit$minimum, fit$gradient)
        cat(nlmOutcomes[fit$code], "\n\n", sep = "")
    }
    fit
}

portOutcomes <- c(
    "3" = "X-convergence", "4" = "relative convergence", "5" = "both X-convergence and relative convergence",
    "6" = "absolute function convergence", "7" = "singular convergence", "8" = "false convergence",
    "9" = "function evaluation limit reached without convergence", "10" = "iteration limit reached without convergence",
    "63" = "fn cannot be computed at initial par", "65" = "gr cannot be computed at initial par"
)

nlminb <- function(start, objective, gradient = NULL, hessian = NULL, ..., scale = 1, control = list(),
                   lower = -Inf, upper = Inf) {
    settings <- list(eval.max = 200, iter.max = 150, maxiter = NULL, trace = 0, abs.tol = 0, rel.tol = 1e-10,
                     x.tol = 1.5e-8, xf.tol = 2.2e-14, step.min = 1, step.max = 1, sing.tol = 1e-10,
                     scale.init = NULL, diff.g = 0)
    if (length(control) > 0L && (!is.list(control) || is.null(names(control)))) {
        stop("'control' argument must be a named list")
    }
    places <- pmatch(names(control), names(settings))
    if (anyNA(places)) {
        warning(sprintf(ngettext(sum(is.na(places)), "unrecognized control element named %s ignored",
                                 "unrecognized control elements named %s ignored"),
                        toString(sQuote(names(control)[is.na(places)]))), domain = NA)
    }
    settings[places[!is.na(places)]] <- control[!is.na(places)]
    if (!is.null(settings$maxiter)) settings$iter.max <- settings$maxiter
    if (isTRUE(settings$scale.init > 0)) scale <- settings$scale.init
    n <- length(start)
    refuse <- function(message) list(par = start, objective = 0, convergence = 1L, iterations = 0L,
                                     evaluations = c(`function` = 0L, gradient = 0L), message = message)
    if (any(rep_len(lower, n) > rep_len(upper, n))) return(refuse("See PORT documentation.  Code (82)"))
    if (settings$rel.tol > 0.1 || settings$rel.tol < .Machine$double.eps)
        return(refuse(sprintf("'control' component 'rel.tol' = %g, is out of range", settings$rel.tol)))
    fit <- trustRegionMinimum(
        start, function(.par) objective(.par, ...),
        if (!is.null(gradient)) function(.par) gradient(.par, ...),
        if (!is.null(hessian)) function(.par) hessian(.par, ...),
        rep_len(scale, n), rep_len(lower, n), rep_len(upper, n), settings
    )
    list(par = fit$x, objective = fit$value, convergence = as.integer(fit$code > 6),
         iterations = as.integer(fit$iterations), evaluations = setNames(fit$counts, c("function", "gradient")),
         message = sprintf("%s (%d)", portOutcomes[[as.character(fit$code)]], fit$code))
}
