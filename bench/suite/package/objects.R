# A bank simulated with mutable objects made of environments, with listeners and replacement functions. Size: transfers.

Account <- function(owner, balance = 0) {
  self <- environment()
  listeners <- list()
  on_change <- function(listener) {
    listeners[[length(listeners) + 1]] <<- listener
    invisible(self)
  }
  deposit <- function(amount) {
    if (!is.numeric(amount) || is.na(amount)) stop("amount must be a number")
    self$balance <- self$balance + amount
    for (listener in listeners) listener(list(account = self, amount = amount))
    invisible(self)
  }
  withdraw <- function(amount) deposit(-amount)
  class(self) <- "Account"
  self
}

`status<-` <- function(x, value) UseMethod("status<-")
`status<-.Account` <- function(x, value) {
  assign("status", value, envir = x)
  x
}

run <- function(n) {
  audit <- list(events = 0, volume = c(credit = 0, debit = 0))
  record <- function(event) {
    side <- if (event$amount > 0) "credit" else "debit"
    audit$events <<- audit$events + 1
    audit$volume[side] <<- audit$volume[side] + abs(event$amount)
  }
  accounts <- lapply(setNames(nm = LETTERS), function(owner) Account(owner, 100)$on_change(record))
  for (i in 1:n) {
    from <- accounts[[LETTERS[i %% 26 + 1]]]
    to <- accounts[[i^2 %% 23 + 1]]
    amount <- i %% 17 + 1
    from$withdraw(amount)$deposit(1)
    to$deposit(amount)
    status(from) <- ifelse(from$balance < 0, "overdrawn", "fine")
  }
  cat(audit$events, audit$volume, sum(vapply(accounts, function(a) identical(a$status, "fine"), NA)), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 75000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
