# The layout of summaryRprof(). The file is read by .read_profile_totals() and .read_profile_series(), in trace/rprof/.

summaryRprof <- function(filename = "Rprof.out", chunksize = 5000, memory = c("none", "both", "tseries", "stats"),
                         lines = c("hide", "show", "both"), index = 2, diff = TRUE, exclude = NULL, basenames = 1) {
  memory <- match.arg(memory)
  lines <- match.arg(lines)
  # The file is streamed, so the result and the memory needed are the same for every chunksize.
  path <- path.expand(filename)
  if (!file.exists(path)) file(filename, "rt")
  if (memory %in% c("none", "both")) {
    return(profile_tables(.read_profile_totals(path, memory == "both", lines, basenames, sys.call()), lines))
  }
  if (memory == "stats" && length(index) != 1L) stop("'index' must be a single number for memory = \"stats\"")
  # An index of 1 means the innermost call in a series, and the outermost in statistics.
  depths <- if (memory == "tseries") ifelse(index > 1, index, pmin(index, -1)) else index
  series <- .read_profile_series(path, depths, diff, as.character(exclude), sys.call())
  samples <- data.frame(series$memory, row.names = as.character(series$time))
  if (memory == "stats") return(by(samples, list(index = series$labels[[1L]]), profile_memory_statistics))
  for (i in seq_along(index)) samples[[paste0("stack:", index[i])]] <- series$labels[[i]]
  samples
}

profile_tables <- function(profile, lines) {
  digits <- if (min(profile$interval) < 0.01) 3L else 2L
  table <- data.frame(
    self.time = round(profile$self, digits),
    self.pct = round(100 * profile$self / profile$time, 2),
    total.time = round(profile$total, digits),
    total.pct = round(100 * profile$total / profile$time, 2)
  )
  if (nrow(table) > 0L) row.names(table) <- profile$name
  if (!is.null(profile$memory)) {
    megabytes <- round(profile$memory / 2^20, 1)
    table$mem.total <- if (nrow(table) > 0L) matrix(megabytes, dimnames = list(profile$name, NULL)) else megabytes
  }
  by_self <- order(-profile$self, -profile$total, profile$name)
  by_total <- order(-profile$total, -profile$self, profile$name)
  result <- list(
    by.self = table[by_self[profile$self[by_self] > 0], , drop = FALSE],
    by.total = table[by_total, c(names(table)[-(1:2)], names(table)[1:2]), drop = FALSE]
  )
  if (lines == "show") {
    line <- suppressWarnings(as.numeric(sub(".*#", "", profile$name)))
    result$by.line <- table[order(sub("#[0-9]+$", "", profile$name), line), , drop = FALSE]
  }
  c(result, list(sample.interval = profile$interval[1L], sampling.time = profile$time))
}

profile_memory_statistics <- function(samples) {
  statistics <- numeric()
  for (kind in c("vsize.small", "vsize.large", "nodes")) {
    statistics[c(kind, paste0("max.", kind))] <- c(mean(samples[[kind]]), max(samples[[kind]]))
  }
  copies <- samples$duplications
  round(c(statistics, duplications = mean(copies), tot.duplications = sum(copies), samples = length(copies)))
}
