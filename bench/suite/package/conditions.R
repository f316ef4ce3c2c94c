# tryCatch, calling handlers, restarts and on.exit around a validator. Size: records.

invalid <- function(message, value) {
  structure(list(message = message, call = sys.call(-1), value = value), class = c("invalid", "error", "condition"))
}

open_files <- 0

validate <- function(x) {
  open_files <<- open_files + 1
  on.exit(open_files <<- open_files - 1)
  stopifnot(is.numeric(x), length(x) == 1)
  if (x %% 7 == 0) stop(invalid("a multiple of seven", x))
  if (x %% 11 == 0) stop("cannot handle ", x)
  if (x %% 5 == 0) warning("suspicious value")
  if (x %% 13 == 0) message("checked ", x)
  x %% 100
}

run <- function(n) {
  warned <- finished <- total <- 0
  for (i in 1:n) {
    total <- total + tryCatch(
      withCallingHandlers(
        suppressMessages(validate(i)),
        warning = function(w) {
          warned <<- warned + 1
          invokeRestart("muffleWarning")
        }
      ),
      invalid = function(e) -e$value %% 3,
      error = function(e) nchar(conditionMessage(e)),
      finally = finished <- finished + 1
    )
  }
  cat(total, warned, finished, open_files, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 50000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
