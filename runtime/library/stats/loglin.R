# Log-linear models by iterative proportional fitting (Haberman, 1972).

# Every non-empty subset of the margins, smallest first.
impliedMargins <- function(margins) {
  subsets <- function(set) Reduce(function(found, k) c(found, lapply(found, c, k)), sort(set), list(NULL))[-1L]
  all <- unique(unlist(lapply(margins, function(margin) subsets(as.integer(margin))), recursive = FALSE))
  all[order(lengths(all), vapply(all, function(margin) sum(2^margin), 1))]
}

loglinParameters <- function(fitted, margins) {
  logs <- log(fitted)
  parameters <- list(`(Intercept)` = mean(logs))
  logs <- logs - mean(logs)
  for (margin in margins) {
    effect <- apply(logs, margin, mean)
    variables <- names(dimnames(fitted))[margin]
    parameters[[paste(if (any(nzchar(variables))) variables else margin, collapse = ".")]] <- effect
    logs <- sweep(logs, margin, effect, check.margin = FALSE)
  }
  parameters
}

loglin <- function(table, margin, start = rep(1, length(table)), fit = FALSE, eps = 0.1, iter = 20L, param = FALSE,
                   print = TRUE) {
  extents <- dim(table)
  variables <- names(dimnames(table))
  margin <- lapply(margin, function(m) if (is.character(m)) match(m, variables) else m)
  if (!all(unlist(margin) %in% seq_along(extents))) {
    stop("'margin' must contain names or numbers corresponding to 'table'")
  }
  if (length(start) != length(table)) stop("'start' and 'table' must be same length")
  observed <- as.double(table)
  if (any(observed < 0, start < 0) || sum(observed) == 0 || sum(start) == 0) {
    stop("incorrect specification of 'table' or 'start'")
  }
  cells <- lapply(margin, function(m) .cellNumbers(lapply(m, function(k) slice.index(table, k)), extents[m]))
  fitted <- if (length(margin)) as.double(start) else rep(mean(observed), length(observed))
  for (round in seq_len(iter)) {
    deviation <- 0
    for (cell in cells) {
      target <- c(rowsum(observed, cell))
      current <- c(rowsum(fitted, cell))
      deviation <- max(deviation, abs(current - target))
      fitted <- ifelse(current[cell] > 0, fitted * target[cell] / current[cell], 0)
    }
    if (deviation < eps) break
  }
  if (deviation >= eps) warning("algorithm did not converge")
  if (print) cat(round, "iterations: deviation", deviation, "\n")
  implied <- impliedMargins(margin)
  positive <- observed * fitted > 0
  result <- list(
    lrt = 2 * sum(observed[positive] * log(observed[positive] / fitted[positive])),
    pearson = sum((observed - fitted)^2 / fitted),
    df = length(table) - 1 - sum(vapply(implied, function(m) prod(extents[m] - 1), 1)),
    margin = if (is.null(variables)) margin else lapply(margin, function(m) variables[m])
  )
  attributes(fitted) <- attributes(table)
  if (fit) result$fit <- fitted
  if (param) result$param <- loglinParameters(fitted, implied)
  result
}
