# Reference classes: construction, typed fields, method calls and callSuper. Size: transfers.

Account <- setRefClass("Account", fields = list(balance = "numeric", moves = "integer"), methods = list(
  initialize = function(...) callSuper(..., moves = 0L),
  deposit = function(amount) {
    balance <<- balance + amount
    moves <<- moves + 1L
    invisible(.self)
  },
  canPay = function(amount) balance >= amount,
  pay = function(other, amount) {
    if (!canPay(amount)) return(FALSE)
    deposit(-amount)
    other$deposit(amount)
    TRUE
  }
))

Overdraft <- setRefClass("Overdraft", contains = "Account", fields = list(limit = "numeric"), methods = list(
  canPay = function(amount) callSuper(amount - limit)
))

run <- function(n) {
  open <- function(i) if (i %% 2 == 0) Account$new(balance = 50) else Overdraft$new(balance = 10, limit = 20)
  accounts <- lapply(1:50, open)
  paid <- 0
  for (i in 1:n) {
    if (i %% 100 == 0) accounts[[i %/% 100 %% 50 + 1]] <- open(i %/% 100)
    if (accounts[[i %% 50 + 1]]$pay(accounts[[(i * 7) %% 47 + 1]], i %% 13)) paid <- paid + 1
  }
  cat(paid, sum(vapply(accounts, function(account) account$moves, 0L)), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 30000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
