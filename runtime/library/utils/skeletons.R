# Outlines of help pages and packages, to be filled in by their author.

rdEscaped <- function(text) gsub("([%\\\\])", "\\\\\\1", text)

rdSection <- function(name, ...) c(paste0("\\", name, "{"), ..., "}")

rdHeading <- function(name)
    list(name = sprintf("\\name{%s}", rdEscaped(name)), aliases = sprintf("\\alias{%s}", rdEscaped(name)))

# Writes the page, or returns its sections if `filename` is NA.
deliverOutline <- function(sections, filename, name) {
    if (is.null(filename)) filename <- paste0(name, ".Rd")
    if (is.na(filename)) return(sections)
    cat(unlist(sections), file = filename, sep = "\n")
    message("Created file named ", sQuote(filename), ".\nEdit the file and move it to the appropriate directory.")
    invisible(filename)
}

promptedName <- function(object, expression) {
    if (is.character(expression) || is.name(expression)) as.character(expression)
    else stop("cannot determine a usable name", call. = FALSE)
}

prompt <- function(object, filename = NULL, name = NULL, ...) UseMethod("prompt")

prompt.default <- function(object, filename = NULL, name = NULL, force.function = FALSE, ...) {
    if (is.null(name)) name <- if (is.character(object)) object else promptedName(object, substitute(object))
    if (missing(object) || identical(object, name)) object <- get(name, envir = parent.frame())
    if (!is.function(object) && !force.function) return(promptData(object, filename, name))
    arguments <- formals(args(object))
    defaults <- vapply(arguments, deparse1, "")
    usage <- paste0(name, "(", toString(paste0(names(arguments), ifelse(nzchar(defaults), " = ", ""), defaults)), ")")
    items <- sprintf("  \\item{%s}{\n%%%%  Describe this argument.\n}",
                     sub("...", "\\dots", names(arguments), fixed = TRUE))
    deliverOutline(c(rdHeading(name), list(
        title = rdSection("title", paste("The function", rdEscaped(name)), "%%  Say in one line what it does."),
        description = rdSection("description", "%%  Describe the function in a few lines."),
        usage = rdSection("usage", rdEscaped(usage)),
        arguments = if (length(items)) rdSection("arguments", items),
        value = rdSection("value", "%%  Describe the result."),
        examples = rdSection("examples", "## Show the function in use.")
    )), filename, name)
}

prompt.data.frame <- function(object, filename = NULL, name = NULL, ...)
    promptData(object, filename, name %||% promptedName(object, substitute(object)))

promptData <- function(object, filename = NULL, name = NULL) {
    if (is.null(name)) name <- promptedName(object, substitute(object))
    if (missing(object)) object <- get(name, envir = parent.frame())
    format <- if (is.data.frame(object))
        c(sprintf("  A data frame with %d observations on the following %d variables.", nrow(object), ncol(object)),
          "  \\describe{", sprintf("    \\item{\\code{%s}}{a %s vector}", rdEscaped(names(object)),
                                   vapply(object, function(column) class(column)[1L], "")), "  }")
    else c("  The format is:", rdEscaped(capture.output(str(object))))
    deliverOutline(c(rdHeading(name), list(
        docType = "\\docType{data}",
        title = rdSection("title", paste("The data set", rdEscaped(name)), "%%  Say in one line what it holds."),
        description = rdSection("description", "%%  Describe the data in a few lines."),
        usage = sprintf("\\usage{data(\"%s\")}", rdEscaped(name)),
        format = rdSection("format", format),
        source = rdSection("source", "%%  Say where the data come from."),
        keywords = "\\keyword{datasets}"
    )), filename, name)
}

promptImport <- function(object, filename = NULL, name = NULL, importedFrom = NULL, importPage = name, ...) {
    if (is.null(name)) name <- promptedName(object, substitute(object))
    if (is.null(importedFrom)) {
        if (missing(object)) object <- get(name, envir = parent.frame())
        if (!is.function(object)) stop("cannot determine import name")
        importedFrom <- environmentName(topenv(environment(object) %||% baseenv()))
    }
    deliverOutline(c(rdHeading(name), list(
        docType = "\\docType{import}",
        title = sprintf("\\title{Import from package \\pkg{%s}}", importedFrom),
        description = rdSection("description", sprintf("See \\code{\\link[%s:%s]{%1$s::%s}}.", importedFrom,
                                                       rdEscaped(importPage), rdEscaped(name)))
    )), filename, name)
}

promptPackage <- function(package, lib.loc = NULL, filename = NULL, name = NULL, final = FALSE) {
    find.package(package, lib.loc)
    name <- name %||% paste0(package, "-package")
    formatMacro <- function(suffix) sprintf("\\package%s{%s}", suffix, package)
    deliverOutline(list(
        name = sprintf("\\name{%s}", name), aliases = sprintf("\\alias{%s}", unique(c(name, package))),
        docType = "\\docType{package}",
        title = rdSection("title", formatMacro("Title")),
        description = rdSection("description", formatMacro("Description")),
        details = if (!final) rdSection("details", "%%  Give an overview of the package and its main functions."),
        author = rdSection("author", formatMacro("Author"), "", paste("Maintainer:", formatMacro("Maintainer"))),
        keywords = "\\keyword{package}"
    ), filename, name)
}

package.skeleton <- function(name = "anRpackage", list = character(), environment = .GlobalEnv, path = ".",
                             force = FALSE, code_files = character(), encoding = "unknown") {
    if (length(code_files)) {
        environment <- new.env(parent = globalenv())
        for (file in code_files) sys.source(file, environment)
    }
    if (!length(list)) list <- ls(environment, all.names = TRUE)
    if (!length(list)) stop("no R objects specified or available")
    objects <- mget(list, environment, inherits = TRUE)
    isCode <- vapply(objects, is.function, NA) | length(code_files) > 0L
    root <- file.path(path, name)
    if (file.exists(root) && !force) stop(sprintf("directory '%s' already exists", root))
    for (folder in c("man", "R", if (!all(isCode)) "data"))
        dir.create(file.path(root, folder), showWarnings = FALSE, recursive = TRUE)
    write.dcf(c(base::list(Package = name, Type = "Package", Title = "What the Package Does", Version = "1.0",
                           Date = format(Sys.Date()), Author = "Its authors", Maintainer = "A Name <name@example.org>",
                           Description = "A paragraph about the package.", License = "Its license"),
                if (encoding != "unknown") base::list(Encoding = encoding)), file.path(root, "DESCRIPTION"))
    writeLines(sprintf("export(%s)", encodeString(list[isCode & !startsWith(list, ".")], quote = "\"")),
               file.path(root, "NAMESPACE"))
    file.copy(code_files, file.path(root, "R"), overwrite = TRUE)
    stems <- make.unique(sub("^([^[:alnum:]])", "z\\1", gsub("[^[:alnum:]._-]", "_", list)), "_")
    for (i in seq_along(list)) {
        fileIn <- function(folder, extension) file.path(root, folder, paste0(stems[i], extension))
        if (!isCode[i]) save(list = list[i], file = fileIn("data", ".rda"), envir = environment)
        else if (!length(code_files)) dump(list[i], fileIn("R", ".R"), envir = environment)
        suppressMessages(prompt(objects[[i]], fileIn("man", ".Rd"), list[i]))
    }
    message("Created the package in ", sQuote(root), ". Edit DESCRIPTION, NAMESPACE and the files in 'man'.")
}
