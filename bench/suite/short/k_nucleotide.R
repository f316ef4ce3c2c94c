# Counts the k-mers of a DNA string in environments. Size: bases.

count_kmers <- function(dna, k) {
  counts <- new.env()
  for (i in 1:(nchar(dna) - k + 1)) {
    kmer <- substr(dna, i, i + k - 1)
    if (exists(kmer, envir = counts, inherits = FALSE)) {
      counts[[kmer]] <- counts[[kmer]] + 1
    } else {
      assign(kmer, 1, envir = counts)
    }
  }
  unlist(mget(ls(counts), envir = counts))
}

run <- function(n) {
  set.seed(2)
  dna <- paste(sample(c("A", "C", "G", "T"), n, replace = TRUE, prob = c(0.3, 0.2, 0.2, 0.3)), collapse = "")
  for (k in c(1, 2, 3, 4, 6, 8)) {
    counts <- count_kmers(dna, k)
    cat(names(which.max(counts)), max(counts), length(counts), "")
  }
  cat("\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 100000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
