# Near equality. Each method gives TRUE, or a description of the differences.

all.equal <- function(target, current, ...) UseMethod("all.equal")

.verdict <- function(differences) if (length(differences)) differences else TRUE
.differences <- function(verdict) if (is.character(verdict)) verdict

.require_logical <- function(value, name) {
  if (!is.logical(value)) stop(simpleError(sprintf("'%s' must be logical", name), sys.call(-1L)))
}

.class_difference <- function(target, current) {
  if (data.class(target) != data.class(current))
    paste0("target is ", data.class(target), ", current is ", data.class(current))
}

.missingness_difference <- function(target, current) {
  if (any(is.na(target) != is.na(current)))
    paste("'is.NA' value mismatch:", sum(is.na(current)), "in current", sum(is.na(target)), "in target")
}

# Compares the elements that two vectors both have, after the differences `found` so far.
.count_mismatches <- function(target, current, found, check.class, comparison, unit) {
  classes <- if (check.class) .class_difference(target, current)
  if (length(classes)) return(c(found, classes))
  if (length(target) != length(current)) {
    shared <- min(length(target), length(current))
    found <- c(found[!grepl("Lengths", found, fixed = TRUE)],
               sprintf("Lengths (%d, %d) differ (%s)", length(target), length(current), sprintf(comparison, shared)))
    target <- target[seq_len(shared)]
    current <- current[seq_len(shared)]
  }
  missingness <- .missingness_difference(target, current)
  if (length(missingness)) return(c(found, missingness))
  count <- sum(target != current, na.rm = TRUE)
  .verdict(c(found, if (count > 0L) paste(count, unit, if (count == 1L) "mismatch" else "mismatches")))
}

# The suffix of the all.equal() method that compares each type.
.COMPARISON_BY_TYPE <- c(
  closure = "function", builtin = "function", special = "function", symbol = "language", language = "language",
  list = "list", pairlist = "list", expression = "list", ... = "list", integer = "numeric", double = "numeric",
  complex = "numeric", character = "character", logical = "raw", raw = "raw"
)

all.equal.default <- function(target, current, ..., check.class = TRUE) {
  hasEnvironment <- is.environment(target) || (is.environment(current) && !is.function(target))
  suffix <- if (hasEnvironment) "environment" else .COMPARISON_BY_TYPE[typeof(target)]
  if (is.na(suffix)) {
    return(.verdict(if (typeof(target) %in% c("S4", "object")) attr.all.equal(target, current, ...)
                    else if (check.class) .class_difference(target, current)))
  }
  compare <- baseenv()[[paste0("all.equal.", suffix)]]
  if (suffix %in% c("function", "environment", "language")) compare(target, current, ...)
  else compare(target, current, ..., check.class = check.class)
}

all.equal.numeric <- function(target, current, tolerance = sqrt(.Machine$double.eps), scale = NULL, countEQ = FALSE,
                              formatFUN = function(err, what) format(err), ..., check.attributes = TRUE,
                              check.class = TRUE, giveErr = FALSE) {
  if (!is.numeric(tolerance)) stop("'tolerance' should be numeric")
  if (!is.numeric(scale) && !is.null(scale)) stop("'scale' should be numeric or NULL")
  .require_logical(check.attributes, "check.attributes")
  found <- if (check.attributes) attr.all.equal(target, current, tolerance = tolerance, scale = scale, ...)
  classes <- if (check.class) .class_difference(target, current)
  if (length(classes)) return(c(found, classes))
  size <- length(target)
  if (size != length(current)) {
    kind <- if (is.complex(target)) "Complex" else "Numeric"
    return(c(found[!grepl("Lengths", found, fixed = TRUE)],
             paste0(kind, ": lengths (", size, ", ", length(current), ") differ")))
  }
  target <- as.vector(target)
  current <- as.vector(current)
  missingness <- .missingness_difference(target, current)
  if (length(missingness)) return(c(found, missingness))
  unequal <- which(target != current)
  if (!length(unequal)) return(.verdict(found))
  count <- if (countEQ) size else length(unequal)
  target <- target[unequal] + 0
  errors <- abs(target - current[unequal])
  if (is.null(scale)) {
    scale <- sum(abs(target) / count)
    what <- if (is.finite(scale) && scale > tolerance) "relative" else "absolute"
    if (what == "absolute") scale <- 1
  } else {
    stopifnot(all(scale > 0))
    if (length(scale) > 1L) scale <- rep_len(scale, size)[unequal]
    what <- if (all(abs(scale - 1) < 1e-7)) "absolute" else "scaled"
  }
  error <- sum(errors / (count * scale))
  if (is.complex(target)) what <- paste(what, "Mod")
  if (is.na(error) || error > tolerance) found <- c(found, paste("Mean", what, "difference:", formatFUN(error, what)))
  if (giveErr) structure(.verdict(found), err = error, what = what) else .verdict(found)
}

all.equal.character <- function(target, current, ..., check.attributes = TRUE, check.class = TRUE) {
  .require_logical(check.attributes, "check.attributes")
  found <- if (check.attributes) attr.all.equal(target, current, ...)
  .count_mismatches(target, current, found, check.class, "string compare on first %d", "string")
}

all.equal.raw <- function(target, current, ..., check.attributes = TRUE, check.class = TRUE) {
  .require_logical(check.attributes, "check.attributes")
  found <- if (check.attributes) attr.all.equal(target, current, ...)
  .count_mismatches(target, current, found, check.class, "comparison on first %d components", "element")
}

all.equal.factor <- function(target, current, ..., check.attributes = TRUE) {
  if (!inherits(target, "factor")) return("'target' is not a factor")
  if (!inherits(current, "factor")) return("'current' is not a factor")
  found <- if (check.attributes) attr.all.equal(target, current, ...)
  misplaced <- if (length(target) == length(current)) sum(is.na(target) != is.na(current)) else 0L
  if (misplaced > 0L) return(c(found, paste0(misplaced, ", NA mismatch", if (misplaced > 1L) "es")))
  labels <- all.equal(as.character(target), as.character(current), check.attributes = check.attributes, ...)
  .verdict(c(found, .differences(labels)))
}

all.equal.list <- function(target, current, ..., check.attributes = TRUE, use.names = TRUE) {
  .require_logical(check.attributes, "check.attributes")
  .require_logical(use.names, "use.names")
  found <- if (check.attributes) attr.all.equal(target, current, ...)
  target <- unclass(target)
  current <- unclass(current)
  if (!is.list(target) && !is.vector(target)) return(c(found, "target is not list-like"))
  if (!is.list(current) && !is.vector(current)) return(c(found, "current is not list-like"))
  shared <- min(length(target), length(current))
  if (length(target) != length(current)) {
    found <- c(found[!grepl("Lengths", found, fixed = TRUE)],
               paste0("Length mismatch: comparison on first ", shared, " components"))
  }
  for (i in seq_len(shared)) {
    inner <- all.equal(target[[i]], current[[i]], check.attributes = check.attributes, use.names = use.names, ...)
    if (!is.character(inner)) next
    name <- names(target)[i]
    label <- if (use.names && isTRUE(name == names(current)[i])) dQuote(name) else i
    found <- c(found, paste0("Component ", label, ": ", inner))
  }
  .verdict(found)
}

all.equal.language <- function(target, current, ...) {
  if (is.expression(target) && is.expression(current)) return(all.equal.list(target, current, ...))
  ours <- paste(deparse(target), collapse = "\n")
  theirs <- paste(deparse(current), collapse = "\n")
  .verdict(c(
    if (mode(target) != mode(current)) paste0("Modes of target, current: ", mode(target), ", ", mode(current)),
    if (ours == theirs) NULL
    else if (startsWith(theirs, ours)) "target is a subset of current"
    else if (startsWith(ours, theirs)) "current is a subset of target"
    else "target, current do not match when deparsed"
  ))
}

all.equal.formula <- function(target, current, ...) {
  hasResponse <- c(length(target), length(current)) == 3L
  if (sum(hasResponse) == 1L) return(paste("target, current differ in having response:", toString(hasResponse)))
  .verdict(if (deparse1(target) != deparse1(current)) "formulas differ in contents")
}

all.equal.function <- function(target, current, check.environment = TRUE, ...) {
  found <- .differences(all.equal.language(target, current, ...))
  if (check.environment && !identical(environment(target), environment(current)))
    found <- c(found, .differences(all.equal.environment(environment(target), environment(current), ...)))
  .verdict(found)
}

# The pairs of environments being compared, so that one that refers to itself is not entered twice.
.environment_comparisons <- new.env()

all.equal.environment <- function(target, current, all.names = TRUE, evaluate = TRUE, ...) {
  if (!is.environment(target)) return("'target' is not an environment")
  if (!is.environment(current)) return("'current' is not an environment")
  if (identical(target, current)) return(TRUE)
  if (!evaluate) {
    names <- .differences(all.equal(ls(target, all.names = all.names), ls(current, all.names = all.names), ...))
    return(if (is.null(names)) TRUE else paste("names of environments differ:", names, collapse = " "))
  }
  state <- .environment_comparisons
  open <- state$pairs
  for (pair in open) if (identical(pair, list(target, current))) return(TRUE)
  state$pairs <- c(open, list(list(target, current)))
  on.exit(state$pairs <- open)
  all.equal.list(as.list.environment(target, all.names = all.names, sorted = TRUE),
                 as.list.environment(current, all.names = all.names, sorted = TRUE), ...)
}

all.equal.envRefClass <- function(target, current, ...) {
  if (!methods::is(target, "envRefClass")) return("'target' is not an envRefClass")
  if (!methods::is(current, "envRefClass")) return("'current' is not an envRefClass")
  classes <- .differences(all.equal(class(target), class(current), ...))
  if (length(classes)) return(paste("Classes differ:", classes, collapse = " "))
  fields <- function(object) mget(sort(names(object$getClass()@fieldClasses)), envir = as.environment(object))
  all.equal.list(fields(target), fields(current), ...)
}

all.equal.POSIXt <- function(target, current, ..., tolerance = 1e-3, scale, check.tzone = TRUE) {
  times <- list(target = target, current = current)
  for (name in names(times)) if (!inherits(times[[name]], "POSIXt")) return(sprintf("'%s' is not a POSIXt", name))
  times <- lapply(times, as.POSIXct)
  zones <- vapply(times, function(time) c(attr(time, "tzone"), "")[1L], "")
  isZoneChecked <- check.tzone && !isFALSE(list(...)$check.attributes)
  seconds <- lapply(times, `attr<-`, "tzone", NULL)
  .verdict(c(
    if (isZoneChecked && !anyDuplicated(zones)) {
      sprintf("'tzone' attributes are inconsistent ('%s' and '%s')", zones[[1L]], zones[[2L]])
    },
    .differences(all.equal.numeric(seconds$target, seconds$current, tolerance = tolerance, scale = 1, ...))
  ))
}

attr.all.equal <- function(target, current, ..., check.attributes = TRUE, check.names = TRUE) {
  .require_logical(check.attributes, "check.attributes")
  .require_logical(check.names, "check.names")
  found <- c(
    if (mode(target) != mode(current)) paste0("Modes: ", mode(target), ", ", mode(current)),
    if (length(target) != length(current)) paste0("Lengths: ", length(target), ", ", length(current))
  )
  ours <- attributes(target)
  theirs <- attributes(current)
  if (is.null(ours) && is.null(theirs)) return(found)
  named <- c(length(names(target)), length(names(current))) > 0L
  if (check.names && any(named)) {
    found <- c(found,
      if (!named[2L]) "names for target but not for current"
      else if (!named[1L]) "names for current but not for target"
      else sprintf("Names: %s", .differences(all.equal.character(names(target), names(current)))))
    if (length(found) == 0L) found <- NULL
  }
  if (!check.names || any(named)) ours$names <- theirs$names <- NULL
  if (!check.attributes || !(length(ours) || length(theirs))) return(found)
  if (length(ours)) ours <- ours[order(names(ours))]
  if (length(theirs)) theirs <- theirs[order(names(theirs))]
  found <- c(found, sprintf("Attributes: < %s >", .differences(all.equal(ours, theirs, ...))))
  if (length(found) > 0L) found
}
