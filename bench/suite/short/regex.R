# Parses and rewrites the lines of a web server's log with regular expressions. Size: lines.

make_line <- function(i) {
  sprintf(
    "10.0.%d.%d - user%d [2020-%02d-%02d] \"%s /shop/item-%d.html?ref=%s\" %d %d",
    i %% 7, i %% 251, i %% 97, i %% 12 + 1, i %% 28 + 1, c("GET", "POST", "HEAD")[i %% 3 + 1],
    i %% 1009, letters[i %% 26 + 1], c(200, 200, 404, 500)[i %% 4 + 1], (i * 37) %% 5000
  )
}

parse_line <- function(line) {
  fields <- regmatches(line, regexec("^([0-9.]+) - (\\w+) \\[(.*)\\] \"([A-Z]+) ([^\"]*)\" (\\d+) (\\d+)$", line))[[1]]
  list(
    date = sub("(\\d+)-(\\d+)-(\\d+)", "\\3/\\2/\\1", fields[4]),
    page = gsub("\\?.*$|^/", "", fields[6]),
    octets = as.integer(strsplit(fields[2], ".", fixed = TRUE)[[1]]),
    failed = grepl("^[45]", fields[7]),
    bytes = as.numeric(fields[8])
  )
}

run <- function(n) {
  lines <- vapply(1:n, make_line, character(1))
  entries <- lapply(lines, parse_line)
  failed <- Filter(function(entry) entry$failed, entries)
  numbers <- regmatches(lines, gregexpr("[[:digit:]]+", lines))
  titled <- gsub("\\b([a-z])", "\\U\\1", lines, perl = TRUE)
  pages <- unique(sapply(entries, `[[`, "page"))
  cat(length(failed), length(pages), sum(lengths(numbers)), sum(grepl("Item-1", titled)), entries[[n]]$date, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 12000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
