# Writes nested lists as JSON and parses them back, character by character. Size: records.

to_json <- function(x) {
  if (is.list(x) && !is.null(names(x))) {
    paste0("{", paste0('"', names(x), '":', vapply(x, to_json, ""), collapse = ","), "}")
  } else if (is.list(x)) {
    paste0("[", paste(vapply(x, to_json, ""), collapse = ","), "]")
  } else if (is.character(x)) {
    sprintf('"%s"', x)
  } else {
    tolower(as.character(x))
  }
}

from_json <- function(text) {
  chars <- strsplit(text, NULL)[[1]]
  pos <- 1
  take <- function() {
    pos <<- pos + 1
    chars[pos - 1]
  }
  take_until <- function(stops) {
    start <- pos
    while (!chars[pos] %in% stops) pos <<- pos + 1
    paste(chars[start:(pos - 1)], collapse = "")
  }
  read_value <- function() {
    switch(chars[pos],
      "{" = {
        object <- list()
        while (take() != "}") {
          key <- read_value()
          take()
          object[[key]] <- read_value()
        }
        object
      },
      "[" = {
        items <- list()
        while (take() != "]") items <- append(items, list(read_value()))
        items
      },
      '"' = {
        take()
        string <- take_until('"')
        take()
        string
      },
      t = ,
      f = take_until(c(",", "]", "}")) == "true",
      as.numeric(take_until(c(",", "]", "}")))
    )
  }
  read_value()
}

run <- function(n) {
  same <- characters <- 0
  for (i in 1:n) {
    record <- list(
      id = i + 0, name = paste("customer", i), active = i %% 3 == 0,
      orders = lapply(1:4, function(k) list(item = letters[(i + k) %% 26 + 1], price = (i * k) %% 400 / 4))
    )
    text <- to_json(record)
    characters <- characters + nchar(text)
    same <- same + identical(from_json(text), record)
  }
  cat(same, characters, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 3500L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
