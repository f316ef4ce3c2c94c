# paste, gsub, substr and unique on a long character vector. Size: strings.

run <- function(n) {
  codes <- paste(month.abb[1:n %% 12 + 1], (1:n * 7919) %% 50021, "lot", sep = "-")
  plain <- gsub("-", " ", codes, fixed = TRUE)
  words <- gsub("[0-9]+", "", plain)
  cat(length(unique(codes)), length(unique(words)), sum(nchar(words)), length(unique(substr(plain, 1, 6))), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
