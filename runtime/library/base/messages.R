# Message translation. rinst's own messages are in English only; packages may bring catalogues.

# The catalogues to search for code that runs in `env`, in order of preference.
.cataloguePaths <- function(domain, env) {
  if (length(.textDomains) == 0L) return(NULL)
  if (is.null(domain) && isNamespace(env <- topenv(env))) domain <- paste0("R-", getNamespaceName(env))
  if (!is.character(domain) || is.na(domain) || !nzchar(domain) || is.null(.textDomains[[domain]])) return(NULL)
  languages <- Sys.getenv("LANGUAGE")
  if (!nzchar(languages)) languages <- sub("[.@].*", "", Sys.getlocale("LC_MESSAGES"))
  if (languages == "C" || languages == "en_US" || !nzchar(languages)) return(NULL)
  languages <- strsplit(languages, ":", fixed = TRUE)[[1L]]
  file.path(bindtextdomain(domain), unique(c(rbind(languages, sub("_.*", "", languages)))), "LC_MESSAGES",
            paste0(domain, ".mo"))
}

.translate <- function(messages, paths, trim) {
  if (is.null(paths) || length(messages) == 0L) return(messages)
  cores <- if (trim) trimws(messages) else messages
  found <- .translations(cores, paths)
  for (i in which(!is.na(found))) messages[i] <- sub(cores[i], found[i], messages[i], fixed = TRUE)
  messages
}

gettext <- function(..., domain = NULL, trim = TRUE) {
  .translate(unlist(lapply(list(...), as.character), use.names = FALSE), .cataloguePaths(domain, parent.frame()), trim)
}

gettextf <- function(fmt, ..., domain = NULL, trim = TRUE) {
  sprintf(.translate(as.character(fmt), .cataloguePaths(domain, parent.frame()), trim), ...)
}

ngettext <- function(n, msg1, msg2, domain = NULL) {
  n <- as.integer(n)[1L]
  if (is.na(n) || n < 0L) stop("invalid 'n' argument")
  if (!is.character(msg1) || length(msg1) != 1L) stop("'msg1' must be a character string")
  if (!is.character(msg2) || length(msg2) != 1L) stop("'msg2' must be a character string")
  paths <- .cataloguePaths(domain, parent.frame())
  found <- if (is.null(paths)) NA else .translations(msg1, paths, n)
  if (!is.na(found)) found else if (n == 1L) msg1 else msg2
}

.textDomains <- new.env()

bindtextdomain <- function(domain, dirname = NULL) {
  if (is.null(domain) && is.null(dirname)) return(.forgetCatalogues())
  if (!is.character(domain) || length(domain) != 1L) stop("invalid 'domain' value")
  if (!is.null(dirname)) {
    if (!is.character(dirname) || length(dirname) != 1L) stop("invalid 'dirname' value")
    assign(domain, dirname, envir = .textDomains)
  }
  get0(domain, .textDomains, inherits = FALSE, ifnotfound = "/usr/share/locale")
}
