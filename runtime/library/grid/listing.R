# Listing and searching grobs and viewports. A listing is a tree of three kinds of node: an entry, a sequence, and a
# parent with children. Flattening it follows the viewport operations in order.

createEntry <- function(name, type) structure(as.character(name), class = c(type, "gridVectorListing", "gridListing"))

createSequence <- function(listings, type = NULL) {
  structure(Filter(Negate(is.null), listings), class = c(type, "gridListListing", "gridListing"))
}

createBranch <- function(parent, children, type) {
  structure(list(parent = parent, children = children), class = c(type, "gridTreeListing", "gridListing"))
}

labelEntry <- function(name, kind, type, options) {
  createEntry(if (options$fullNames) paste0(kind, "[", name, "]") else name, type)
}

listAscent <- function(count, options, kind = "upViewport", type = "vpUpListing") labelEntry(count, kind, type, options)

chainListings <- function(listings, type) {
  Reduce(function(parent, children) createBranch(parent, children, type), listings, right = TRUE)
}

listViewport <- function(x, options) {
  switch(class(x)[1L],
    vpStack = chainListings(lapply(x, listViewport, options), "vpTreeListing"),
    vpTree = chainListings(lapply(x, listViewport, options), "vpTreeListing"),
    vpList = createSequence(type = "vpListListing", lapply(seq_along(x), function(index) {
      member <- listViewport(x[[index]], options)
      if (index == length(x)) member else createSequence(list(member, listAscent(depth(x[[index]]), options)))
    })),
    vpPath = chainListings(lapply(explode(x), labelEntry, "downViewport", "vpNameListing", options),
      "vpNameTreeListing"),
    up = listAscent(unclass(x), options),
    pop = listAscent(unclass(x), options, "popViewport", "vpPopListing"),
    labelEntry(x$name, "viewport", "vpListing", options)
  )
}

# `listing` between entering and leaving `vp`.
encloseListing <- function(listing, vp, options) {
  if (is.null(vp) || !options$viewports) return(listing)
  createSequence(list(listViewport(vp, options), listing, listAscent(depth(vp), options)))
}

listGrob <- function(x, options) {
  listing <- if (options$grobs) createEntry(if (options$fullNames) as.character(x) else x$name, "grobListing")
  if (inherits(x, "gTree") && options$recursive) {
    children <- createSequence(lapply(listChildren(x), listElement, options), "gListListing")
    preamble <- encloseListing(NULL, x[["childrenvp"]], options)
    if (!is.null(preamble)) children <- createSequence(list(preamble, children))
    listing <- if (options$grobs) createBranch(listing, children, "gTreeListing") else children
  }
  encloseListing(listing, x$vp, options)
}

listElement <- function(x, options) {
  if (is.grob(x)) listGrob(x, options)
  else if (is.gList(x)) createSequence(lapply(x, listElement, options), "gListListing")
  else if (!inherits(x, c("viewport", "vpPath", "up", "pop"))) stop("invalid object in 'listing'", call. = FALSE)
  else if (options$viewports) listViewport(x, options)
}

flattenListing <- function(listing) {
  rows <- list()
  viewportNames <- character()
  addRow <- function(name, type, grobNames) {
    rows[[length(rows) + 1L]] <<- list(name, length(grobNames), length(viewportNames),
      paste(grobNames, collapse = pathSeparator), paste(viewportNames, collapse = pathSeparator), type)
    if (type %in% c("vpUpListing", "vpPopListing")) {
      viewportNames <<- utils::head(viewportNames, -as.integer(gsub("\\D", "", name)))
    } else if (startsWith(type, "vp")) {
      viewportNames <<- c(viewportNames, name)
    }
  }
  visit <- function(node, grobNames) {
    type <- class(node)[1L]
    if (inherits(node, "gridVectorListing")) return(addRow(unclass(node), type, grobNames))
    if (type %in% c("gTreeListing", "vpNameTreeListing")) {
      addRow(unclass(node$parent), type, grobNames)
      return(visit(node$children, c(grobNames, if (type == "gTreeListing") unclass(node$parent))))
    }
    for (member in node) visit(member, grobNames)
  }
  visit(listing, character())
  prototypes <- list(name = "", gDepth = 0, vpDepth = 0, gPath = "", vpPath = "", type = "")
  columns <- Map(function(prototype, index) vapply(rows, `[[`, prototype, index), prototypes, seq_along(prototypes))
  structure(columns, class = "flatGridListing")
}

grid.ls <- function(x = NULL, grobs = TRUE, viewports = FALSE, fullNames = FALSE, recursive = TRUE, print = TRUE,
                    flatten = TRUE, ...) {
  if (!is.function(print) && !is.logical(print)) stop("invalid 'print' argument")
  options <- list(grobs = grobs, viewports = viewports, fullNames = fullNames, recursive = recursive)
  elements <- if (is.null(x)) c(list(describeRoot()), getDisplayList()) else list(x)
  listings <- lapply(elements, listElement, options)
  listing <- if (is.null(x) || is.null(listings[[1L]])) createSequence(listings) else listings[[1L]]
  if (flatten) listing <- flattenListing(listing)
  if (is.function(print)) print(listing, ...) else if (print) base::print(listing)
  invisible(listing)
}

requireFlatListing <- function(x) {
  if (!inherits(x, "flatGridListing")) stop(simpleError("invalid listing", sys.call(sys.parent())))
}

nestedListing <- function(x, gindent = "  ", vpindent = gindent) {
  requireFlatListing(x)
  cat(paste0(strrep(gindent, x$gDepth), strrep(vpindent, x$vpDepth), x$name), sep = "\n")
}

print.flatGridListing <- function(x, ...) {
  nestedListing(x, ...)
  invisible(x)
}

joinPath <- function(path, name) ifelse(nzchar(path), paste(path, name, sep = pathSeparator), name)

pathListing <- function(x, gvpSep = " | ", gAlign = TRUE) {
  requireFlatListing(x)
  isGrob <- !startsWith(x$type, "vp")
  lines <- ifelse(isGrob, x$vpPath, joinPath(x$vpPath, x$name))
  padded <- if (gAlign) format(lines) else lines
  lines[isGrob] <- paste0(padded, gvpSep, joinPath(x$gPath, x$name))[isGrob]
  cat(lines, sep = "\n")
}

grobPathListing <- function(x, ...) {
  requireFlatListing(x)
  pathListing(structure(lapply(unclass(x), `[`, !startsWith(x$type, "vp")), class = class(x)), ...)
}

grid.grep <- function(path, x = NULL, grobs = TRUE, viewports = FALSE, strict = FALSE, grep = FALSE, global = FALSE,
                      no.match = character(), vpPath = viewports) {
  listing <- grid.ls(x, grobs = grobs, viewports = viewports || vpPath, print = FALSE)
  isMatch <- createPathMatcher(path, strict, grep)
  isGrob <- !startsWith(listing$type, "vp")
  viewportPaths <- sub("^ROOT(::|$)", "", listing$vpPath)
  paths <- joinPath(ifelse(isGrob, listing$gPath, viewportPaths), listing$name)
  isCandidate <- isGrob | viewports & listing$type == "vpListing" & paths != "ROOT"
  indices <- Filter(function(index) isMatch(explode(paths[index])), which(isCandidate))
  results <- lapply(indices, function(index) {
    result <- createPath(explode(paths[index]), if (isGrob[index]) "gPath" else "vpPath")
    if (isGrob[index] && vpPath) attr(result, "vpPath") <- viewportPaths[index]
    result
  })
  if (length(results) == 0L) no.match else if (global) results else results[[1L]]
}
