attempt <- function(x) cat(tryCatch({ x; "no error" }, condition = conditionMessage), "\n")
Account <- setRefClass("Account", fields = list(balance = "numeric", owner = "character", log = "list"), methods = list(
  initialize = function(..., balance = 0) callSuper(..., balance = balance),
  deposit = function(amount) {
    "Adds to the balance."
    record(amount)
    balance <<- balance + amount
    invisible(.self)
  },
  record = function(amount) log[[length(log) + 1L]] <<- amount
))
Savings <- setRefClass("Savings", contains = "Account", fields = list(doubled = function(v) balance * 2),
                       methods = list(
  deposit = function(amount) callSuper(amount + 1),
  show = function() cat("<Savings", balance, ">\n")
))
Account
a <- Account$new(owner = "Ann")
a$deposit(5)$deposit(2)
a
s <- Savings(balance = 1)
alias <- s
twin <- s$copy()
s$deposit(1)
list(alias, twin, s$doubled)
is(s)
Savings$fields()
Account$help("deposit")
a$field("owner", "Bo")
a$field("owner")
a$log[[1]] <- "changed"
unlist(a$log)
attempt(a$balance <- "x")
attempt(a$other <- 1)
attempt(a$other)
attempt(Account(other = 1))
restored <- unserialize(serialize(a, NULL))
restored$deposit(10)
c(restored$balance, a$balance)
attempt(restored$balance <- "x")
setGeneric("worth", function(x) standardGeneric("worth"))
setMethod("worth", "Account", function(x) x$balance)
worth(s)

setClassUnion("NodeOrNull", "NULL")
Node <- setRefClass("Node", fields = list(value = "ANY", following = "NodeOrNull"))
setIs("Node", "NodeOrNull")
Node$methods(depth = function() if (is.null(following)) 1 else 1 + following$depth())
Node(value = 1, following = Node(value = 2, following = NULL))$depth()
class(Node()$value)
Fixed <- setRefClass("Fixed", fields = list(id = "integer"))
Fixed$lock("id")
fixed <- Fixed(id = 1L)
attempt(fixed$id <- 2L)
attempt(setRefClass("Abstract", contains = "VIRTUAL")$new())
attempt(setRefClass("Slip", fields = "a", methods = list(set = function() a <- 1)))
