# A package that GNU R installed can hold a copy of one of GNU R's functions, such as Matrix's `det`. The copy differs
# from rinst's function of that name, so it is recognised by a recorded digest.

# A hash of `name` and of the symbols in the closure `fn`.
.digestFunction <- function(name, fn) {
  codes <- utf8ToInt(paste(c(name, names(formals(fn)), all.names(body(fn))), collapse = " "))
  Reduce(function(hash, code) (hash * 257 + code) %% 999999937, codes, 0)
}

# TRUE if `fn` is GNU R's function `name`, and `original` is the function of rinst that stands for it.
.isCopyOfGnuFunction <- function(name, fn, original) {
  typeof(fn) == "closure" && typeof(original) == "closure" &&
    environmentName(environment(original)) %in% c("base", "stats", "utils") &&
    .digestFunction(name, fn) %in% .gnuFunctionDigests
}
