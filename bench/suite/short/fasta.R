# Writes random DNA as FASTA lines and reverse-complements each. Size: lines.

last <- 42
next_random <- function() {
  last <<- (last * 3877 + 29573) %% 139968
  last / 139968
}

frequencies <- c(a = 0.3, c = 0.2, g = 0.2, t = 0.3)

random_line <- function(width, cumulative) {
  line <- character(width)
  for (i in seq_len(width)) line[i] <- names(cumulative)[which(cumulative >= next_random())[1]]
  paste(line, collapse = "")
}

reverse_complement <- function(line) paste(rev(strsplit(chartr("acgt", "tgca", line), "")[[1]]), collapse = "")

run <- function(n) {
  last <<- 42
  cumulative <- cumsum(frequencies)
  lines <- ">random sequence"
  for (i in 1:n) {
    line <- random_line(60, cumulative)
    lines[length(lines) + 1] <- if (i %% 2 == 0) toupper(reverse_complement(line)) else line
  }
  cat(sum(nchar(lines)), substr(lines[length(lines)], 1, 30), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 8000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
