# Writing source code and outlines of documentation for methods and classes.

defaultDumpName <- function(generic, signature) paste(c(generic, signature, "R"), collapse = ".")

# Writes lines to a file or connection, and says which it was.
.writeTo <- function(lines, file) {
  writeLines(lines, file)
  if (is.character(file)) file else "connection"
}

.methodSource <- function(f, signature, def) {
  c(sprintf("setMethod(%s, %s,", deparse(c(f)), deparse1(unname(signature))), deparse(unRematchDefinition(def)@.Data),
    ")")
}

dumpMethod <- function(f, signature = character(), file = defaultDumpName(f, signature), where = topenv(parent.frame()),
                       def = getMethod(f, signature, where = where, optional = TRUE)) {
  if (!is.function(def)) def <- getMethod(f, character(), where = where, optional = TRUE)
  if (!is.function(def)) {
    stop(sprintf("no method found for function %s and signature %s", sQuote(f), toString(signature)))
  }
  writeLines(.methodSource(f, signature, def), if (identical(file, "")) stdout() else file)
  invisible(file)
}

dumpMethods <- function(f, file = "", signature = NULL, methods = findMethods(f, where = where),
                        where = topenv(parent.frame())) {
  kept <- vapply(methods@signatures, function(classes) all(signature == classes[seq_along(signature)]), NA)
  lines <- unlist(Map(.methodSource, f, methods@signatures[kept], methods@.Data[kept]), use.names = FALSE)
  writeLines(as.character(lines), if (identical(file, "")) stdout() else file)
}

.signatureSource <- function(signature) {
  sprintf("signature(%s)", paste0(names(signature), " = \"", signature, "\"", collapse = ", "))
}

method.skeleton <- function(generic, signature, file, external = FALSE, where = topenv(parent.frame())) {
  fdef <- getGeneric(generic, where = where) %||% implicitGeneric(generic, where)
  if (!is(fdef, "genericFunction")) stop("no function definition found for ", sQuote(generic))
  signature <- matchSignature(signature, fdef)
  label <- paste(c(fdef@generic, signature), collapse = "_")
  code <- deparse(as.function(c(formals(fdef), call("{", quote(stop("need a definition for the method here"))))))
  start <- c(sprintf("setMethod(\"%s\",", fdef@generic), paste0("    ", .signatureSource(signature), ","))
  lines <- if (external) c(paste0("`", label, "` <- ", code[1L]), code[-1L], "", start, paste0("  `", label, "`)"))
           else c(start, paste0("    ", code), ")")
  if (missing(file)) file <- paste0(label, ".R")
  message("Skeleton of method written to ", .writeTo(lines, file))
  invisible(file)
}

.methodAlias <- function(f, classes) {
  sprintf("\\alias{%s,%s-method}", gsub("%", "\\%", f, fixed = TRUE), paste(classes, collapse = ","))
}

.methodSignatures <- function(generic, methods) {
  lapply(.classesOfLabels(names(methods)), function(classes) structure(classes,
                                                                       names = generic@signature[seq_along(classes)]))
}

# With `NA` for a file, the outline is the value.
.writeOutline <- function(outline, filename, what) {
  if (identical(filename, NA)) return(outline)
  place <- .writeTo(unlist(outline, use.names = FALSE), filename)
  message("A shell of ", what, " documentation has been written to the ",
          if (is.character(filename)) c("file ", sQuote(place)) else c("connection\n",
                                                                       sQuote(summary(filename)$description)),
          ".")
  invisible(filename)
}

promptMethods <- function(f, filename = NULL, methods) {
  generic <- getGeneric(f, TRUE, topenv(parent.frame()))
  signatures <- .methodSignatures(generic, if (missing(methods)) .listedMethods(generic) else methods)
  items <- sprintf("\n\\item{\\code{%s}}{\n%%%%  ~~describe this method here~~\n}",
                   vapply(signatures, .signatureSource, ""))
  outline <- list(
    name = sprintf("\\name{%s-methods}", f), type = "\\docType{methods}",
    aliases = c(sprintf("\\alias{%s-methods}", f), vapply(signatures, .methodAlias, "", f = f)),
    title = sprintf("\\title{ ~~ Methods for Function \\code{%s}  ~~}", f),
    description = c("\\description{", sprintf(" ~~ Methods for function \\code{%s}  ~~", f), "}"),
    "section{Methods}" = c("\\section{Methods}{", "\\describe{", items, "}}"),
    keywords = c("\\keyword{methods}", "\\keyword{ ~~ other possible keyword(s) ~~ }")
  )
  if (isFALSE(filename)) return(outline[["section{Methods}"]])
  .writeOutline(outline, filename %||% paste0(f, "-methods.Rd"), "methods")
}

promptClass <- function(clName, filename = NULL, type = "class", keywords = "classes", where = topenv(parent.frame()),
                        generatorName = clName) {
  definition <- getClass(clName, where = where)
  section <- function(start, ...) c(paste0(start, "{"), ..., "}")
  hint <- function(start, text) section(start, paste0("%%  ~~", text))
  aliases <- items <- character()
  for (f in getGenerics(where)@.Data) {
    generic <- getGeneric(f, where = where)
    for (signature in .methodSignatures(generic, .listedMethods(generic, where, clName))) {
      aliases <- c(aliases, .methodAlias(f, signature))
      items <- c(items, sprintf("    \\item{%s}{\\code{%s}: ... }", f, .signatureSource(signature)))
    }
  }
  slots <- getSlots(definition)
  extensions <- showExtends(definition@contains, printTo = FALSE)
  outline <- list(
    name = sprintf("\\name{%s-%s}", clName, type), type = sprintf("\\docType{%s}", type),
    aliases = c(sprintf("\\alias{%s-%s}", clName, type), aliases, ""),
    title = sprintf("\\title{Class \\code{\"%s\"}}", clName),
    description = hint("\\description", " A concise (1-5 lines) description of what the class is. ~~"),
    "section{Objects from the Class}" = section("\\section{Objects from the Class}", if (definition@virtual) {
      "A virtual Class: No objects may be created from it."
    } else {
      c(sprintf("Objects can be created by calls of the form \\code{new(\"%s\", ...)}.", clName),
        "%%  ~~ describe objects here ~~ ")
    }),
    "section{Slots}" = if (length(slots) > 0L) {
      section("\\section{Slots}", "  \\describe{",
              sprintf("    \\item{\\code{%s}:}{Object of class \\code{\"%s\"} ~~ }", names(slots), slots), "  }")
    },
    "section{Extends}" = if (length(extensions$what) > 0L) {
      section("\\section{Extends}", sprintf("Class \\code{\"\\linkS4class{%s}\"}, %s.", extensions$what,
                                            extensions$how))
    },
    "section{Methods}" = section("\\section{Methods}", if (length(items) > 0L) c("  \\describe{", items, "\t }")
                                 else sprintf("No methods defined with class \"%s\" in the signature.", clName)),
    references = hint("\\references", "put references to the literature/web site here~~"),
    author = hint("\\author", "who you are~~"),
    note = c(hint("\\note", "further notes~~"), "",
             "%% ~Make other sections like Warning with \\section{Warning }{....} ~", ""),
    seealso = hint("\\seealso", c("objects to See Also as \\code{\\link{~~fun~~}}, ~~~",
                                  "or \\code{\\linkS4class{CLASSNAME}} for links to other classes ~~~")),
    examples = section("\\examples", sprintf("showClass(\"%s\")", clName)),
    keywords = sprintf("\\keyword{%s}", keywords)
  )
  .writeOutline(outline, filename %||% paste0(clName, "-", type, ".Rd"), "class")
}
