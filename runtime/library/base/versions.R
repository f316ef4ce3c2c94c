# Version numbers, and the version of R that rinst implements.

R.Version <- function() {
  list(platform = "x86_64-pc-linux-gnu", arch = "x86_64", os = "linux-gnu", system = "x86_64, linux-gnu",
       status = "", major = "4", minor = "5.3", year = "2026", month = "03", day = "11", `svn rev` = "89597",
       language = "R", version.string = "R version 4.5.3 (2026-03-11)", nickname = "Reassured Reassurer")
}

R.version <- structure(R.Version(), class = "simple.list")
version <- R.version
R.version.string <- R.version$version.string

getRversion <- function() {
  structure(list(c(4L, 5L, 3L)), class = c("R_system_version", "package_version", "numeric_version"))
}

.standard_regexps <- function() {
  list(valid_package_name = "[[:alpha:]][[:alnum:].]*[[:alnum:]]",
       valid_package_version = "([[:digit:]]+[.-]){1,}[[:digit:]]+",
       valid_R_system_version = "[[:digit:]]+\\.[[:digit:]]+\\.[[:digit:]]+",
       valid_numeric_version = "([[:digit:]]+[.-])*[[:digit:]]+")
}

.make_numeric_version <- function(x, strict = TRUE, regexp, classes = NULL) {
  if (length(x) > 0L && !is.character(x)) {
    stop(sprintf("invalid non-character version specification 'x' (type: %s)", typeof(x)))
  }
  text <- as.character(x)
  valid <- grepl(paste0("^", regexp, "$"), text)
  if (strict && !all(valid | is.na(text))) {
    invalid <- unique(text[!valid & !is.na(text)])
    stop("invalid version specification ", paste(sQuote(invalid), collapse = ", "), call. = FALSE)
  }
  text[!valid] <- ""
  structure(lapply(strsplit(text, "[.-]"), as.integer), names = names(x), class = unique(c(classes, "numeric_version")))
}

numeric_version <- function(x, strict = TRUE) {
  .make_numeric_version(x, strict, .standard_regexps()$valid_numeric_version)
}

package_version <- function(x, strict = TRUE) {
  if (is.package_version(x)) return(x)
  if (is.list(x) && all(c("major", "minor") %in% names(x))) {
    return(R_system_version(paste(x[["major"]], x[["minor"]], sep = ".")))
  }
  .make_numeric_version(x, strict, .standard_regexps()$valid_package_version, "package_version")
}

R_system_version <- function(x, strict = TRUE) {
  .make_numeric_version(x, strict, .standard_regexps()$valid_R_system_version, c("R_system_version", "package_version"))
}

is.numeric_version <- function(x) inherits(x, "numeric_version")

is.package_version <- function(x) inherits(x, "package_version")

as.numeric_version <- function(x) {
  if (is.numeric_version(x)) return(x)
  if (is.package_version(x)) `class<-`(x, c(class(x), "numeric_version")) else numeric_version(x)
}

as.package_version <- function(x) if (is.package_version(x)) x else package_version(x)

# Strings of octal digits that sort as the versions do.
.encode_numeric_version <- function(x) {
  parts <- unclass(x)
  sizes <- lengths(parts)
  width <- nchar(sprintf("%o", max(0L, unlist(parts))))
  codes <- vapply(parts, function(part) {
    paste(sprintf("%0*o", width, c(part, integer(max(sizes) - length(part)))), collapse = "")
  }, "")
  codes[sizes == 0L] <- NA_character_
  structure(codes, width = width, lens = sizes, .classes = class(x))
}

.decode_numeric_version <- function(x) {
  width <- attr(x, "width")
  decode <- function(code, size) {
    ends <- width * seq_len(size)
    if (size == 0L) integer() else strtoi(substring(code, ends - width + 1L, ends), 8L)
  }
  parts <- mapply(decode, as.vector(x), attr(x, "lens"), SIMPLIFY = FALSE, USE.NAMES = FALSE)
  structure(parts, names = names(x), class = unique(c(attr(x, ".classes"), "numeric_version")))
}

xtfrm.numeric_version <- function(x) {
  codes <- as.vector(.encode_numeric_version(x))
  match(codes, sort(unique(codes), method = "radix"))
}

Ops.numeric_version <- function(e1, e2) {
  if (nargs() == 1L) stop(sprintf("unary '%s' not defined for \"numeric_version\" objects", .Generic))
  if (!.Generic %in% .comparisonOperators) stop(sprintf("'%s' not defined for \"numeric_version\" objects", .Generic))
  left <- unclass(as.numeric_version(e1))
  right <- unclass(as.numeric_version(e2))
  ranks <- xtfrm.numeric_version(c(left, right))
  names(ranks) <- NULL
  .Primitive(.Generic)(ranks[seq_along(left)], ranks[length(left) + seq_along(right)])
}

Summary.numeric_version <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "range")) stop(sprintf("%s not defined for \"numeric_version\" objects", .Generic))
  versions <- c.numeric_version(...)
  ranks <- xtfrm(versions)
  positions <- switch(.Generic, max = which.max(ranks), min = which.min(ranks), c(which.min(ranks), which.max(ranks)))
  if (!na.rm && anyNA(ranks)) positions <- rep.int(which(is.na(ranks))[1L], 1L + (.Generic == "range"))
  versions[positions]
}

`[.numeric_version` <- function(x, i, j) {
  parts <- if (missing(i)) unclass(x) else unclass(x)[i]
  if (!missing(j)) parts <- lapply(parts, `[`, j)
  parts[vapply(parts, function(part) is.null(part) || anyNA(part), NA)] <- list(integer())
  `class<-`(parts, class(x))
}

`[<-.numeric_version` <- function(x, i, j, value) {
  parts <- unclass(x)
  if (missing(i)) i <- seq_along(parts)
  parts[i] <- if (missing(j)) {
    unclass(as.numeric_version(value))
  } else {
    Map(function(part, numbers) replace(part, j, as.integer(numbers)), parts[i], value)
  }
  `class<-`(parts, class(x))
}

`[[.numeric_version` <- function(x, ..., exact = NA) {
  if (...length() < 2L) `class<-`(list(unclass(x)[[..., exact = exact]]), oldClass(x)) else unclass(x)[[..1]][..2]
}

`[[<-.numeric_version` <- function(x, ..., value) {
  parts <- unclass(x)
  if (...length() >= 2L) {
    parts[[..1]][..2] <- as.integer(value)
  } else if (length(..1) >= 2L) {
    parts[[..1]] <- as.integer(value)
  } else {
    parts[[..1]] <- unclass(as.numeric_version(value))[[1L]]
  }
  `class<-`(parts, class(x))
}

`$.package_version` <- function(x, name) {
  position <- pmatch(name, c("major", "minor", "patchlevel"))
  if (!is.na(position)) vapply(unclass(x), `[`, 0L, position)
}

c.numeric_version <- function(..., recursive = FALSE) {
  versions <- lapply(list(...), as.numeric_version)
  classes <- unique(lapply(versions, class))
  `class<-`(do.call(c, lapply(versions, unclass)), if (length(classes) == 1L) classes[[1L]] else "numeric_version")
}

format.numeric_version <- function(x, ...) {
  vapply(unclass(x), function(part) if (length(part)) paste(part, collapse = ".") else NA_character_, "")
}

as.character.numeric_version <- function(x, ...) as.character(format(x))

print.numeric_version <- function(x, quote = FALSE, ...) {
  text <- as.character(x)
  if (length(text) == 0L) cat("<0 elements>\n")
  else print(ifelse(is.na(text), NA_character_, sQuote(text)), quote = quote, ...)
  invisible(x)
}

as.list.numeric_version <- function(x, ...) lapply(unclass(x), function(part) `class<-`(list(part), oldClass(x)))

rep.numeric_version <- function(x, ...) `class<-`(NextMethod("rep"), oldClass(x))

duplicated.numeric_version <- function(x, incomparables = FALSE, ...) duplicated(xtfrm(x), incomparables, ...)

unique.numeric_version <- function(x, incomparables = FALSE, ...) x[!duplicated(x, incomparables, ...)]

is.na.numeric_version <- function(x) lengths(unclass(x)) == 0L

`is.na<-.numeric_version` <- function(x, value) {
  parts <- unclass(x)
  parts[value] <- list(integer())
  `class<-`(parts, class(x))
}

anyNA.numeric_version <- function(x, recursive = FALSE) any(is.na(x))
