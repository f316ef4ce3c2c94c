# Runs one benchmark program on any R.
# Usage: r_harness.R enableByteCode useSystemTime repetitions file [args...]

harness_argc <- length(commandArgs(trailingOnly = TRUE))

# The state is local, and its functions come from base, so that the program's globals cannot disturb it.
local(envir = new.env(parent = baseenv()), {
  words <- commandArgs(trailingOnly = TRUE)
  if (length(words) < 4) {
    stop("usage: r_harness.R enableByteCode useSystemTime repetitions file [args...]", call. = FALSE)
  }
  program <- globalenv()
  defines <- function(name) exists(name, program, mode = "function", inherits = FALSE)
  time_file <- Sys.getenv("RBENCH_SYSTEM_TIME", file.path(getwd(), ".rbench.system.time"))

  source(words[4])
  if (!defines("run")) stop(words[4], " defines no function run()", call. = FALSE)
  if (as.logical(words[1])) program$run <- compiler::cmpfun(program$run)
  run <- program$run

  arguments <- words[-(1:4)]
  input <- NULL
  if (defines("setup")) {
    setup <- program$setup
    input <- if (length(arguments) > 0) setup(arguments) else setup()
  } else if (length(arguments) > 0) {
    if (length(formals(run)) == 0) stop(words[4], " takes no arguments: it defines no setup()", call. = FALSE)
    input <- arguments
  }
  takes_input <- !is.null(input) && length(formals(run)) > 0

  before <- proc.time()
  for (repetition in seq_len(as.integer(words[3]))) if (takes_input) run(input) else run()
  if (as.logical(words[2])) {
    cat(paste(round((proc.time() - before)[1:3], 6), collapse = ","), "\n", sep = "", file = time_file)
  }
})
