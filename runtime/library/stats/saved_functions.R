# What the functions inside saved models call in the other implementation.

# GNU R's pass a routine to .Call. Here such a routine is a function.
.Call <- function(.NAME, ...) if (is.function(.NAME)) .NAME(...) else base::.Call(.NAME, ...)

C_logit_link <- make.link("logit")$linkfun

C_logit_linkinv <- make.link("logit")$linkinv

C_logit_mu_eta <- make.link("logit")$mu.eta

C_binomial_dev_resids <- binomial()$dev.resids

.splinefun <- function(x, z) splineValues(x, z, 0L)

# splineValues() for GNU R, which evaluates a derivative as a spline of its own.
portable.splineValues <- function(at, spline, deriv) {
    if (spline$method == 2L && deriv > 0L) {
        # A natural spline is linear to the left of its knots.
        at[at < spline$x[1L]] <- spline$x[1L]
        isLeft <- at <= spline$x[1L]
    }
    spline[c("x", "y", "b", "c", "d")] <- lapply(spline[c("x", "y", "b", "c", "d")], as.double)
    spline$n <- length(spline$x)
    for (i in seq_len(deriv)) spline[c("y", "b", "c", "d")] <- list(spline$b, 2 * spline$c, 3 * spline$d, 0 * spline$d)
    values <- .splinefun(at, spline)
    if (spline$method == 2L && deriv == 3L) values[isLeft] <- 0
    values
}
