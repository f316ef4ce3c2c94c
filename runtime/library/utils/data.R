# Loading packages' data sets.

# The data sets of the datasets package that are made of several objects.
datasetGroups <- list(
  BJsales = c("BJsales", "BJsales.lead"), UKLungDeaths = c("fdeaths", "ldeaths", "mdeaths"),
  beavers = c("beaver1", "beaver2"), euro = c("euro", "euro.cross"), freeny = c("freeny", "freeny.x", "freeny.y"),
  stackloss = c("stack.loss", "stack.x", "stackloss"),
  state = paste0("state.", c("abb", "area", "center", "division", "name", "region", "x77"))
)

dataSetNames <- function(files) sub("\\.[^.]+$", "", sub("\\.(gz|bz2|xz)$", "", basename(files)))

# Of the files for one data set, code comes first, then saved objects, then tables.
dataFileFor <- function(name, folder) {
  tables <- outer(c("", ".gz", ".bz2", ".xz"), c("tab", "txt", "TXT", "csv", "CSV"), function(z, kind) paste0(kind, z))
  files <- file.path(folder, paste0(name, ".", c("R", "r", "RData", "rdata", "rda", tables)))
  files[file.exists(files)][1L]
}

loadDataFile <- function(file, name, envir) {
  kind <- tolower(sub(".*\\.", "", sub("\\.(gz|bz2|xz)$", "", file)))
  switch(kind,
    r = sys.source(file, envir, chdir = TRUE),
    rdata = ,
    rda = load(file, envir),
    assign(name, read.table(file, header = TRUE, sep = if (kind == "csv") ";" else "", as.is = FALSE), envir = envir)
  )
}

# For a package with lazy data, the objects of each data set.
lazyDataIndex <- function(folder) {
  if (folder == file.path(.Library, "datasets")) {
    singles <- setdiff(names(getNamespaceInfo("datasets", "lazydata")), unlist(datasetGroups))
    return(c(datasetGroups, as.list(structure(singles, names = singles))))
  }
  file <- file.path(folder, "data", "Rdata.rds")
  if (file.exists(file)) readRDS(file)
}

# Says whether the folder has that data set.
loadDataSet <- function(name, folder, envir) {
  objects <- lazyDataIndex(folder)[[name]]
  if (is.null(objects)) {
    file <- dataFileFor(name, file.path(folder, "data"))
    if (!is.na(file)) loadDataFile(file, name, envir)
    return(!is.na(file))
  }
  if (dirname(folder) == .Library) list2env(mget(objects, getNamespaceInfo("datasets", "lazydata")), envir)
  else lazyLoad(file.path(folder, "data", "Rdata"), envir, filter = function(names) names %in% objects)
  TRUE
}

dataListing <- function(folders) {
  rows <- lapply(folders, function(folder) {
    described <- file.path(folder, "Meta", "data.rds")
    index <- lazyDataIndex(folder)
    sets <- rep(names(index), lengths(index))
    items <- if (file.exists(described)) readRDS(described) else {
      objects <- unlist(index, use.names = FALSE)
      files <- unique(dataSetNames(tools::list_files_with_type(file.path(folder, "data"), "data")))
      names <- sort(c(ifelse(objects == sets, objects, paste0(objects, " (", sets, ")")), files), method = "radix")
      cbind(names, character(length(names)))
    }
    if (NROW(items) > 0L) cbind(basename(folder), dirname(folder), items)
  })
  results <- do.call(rbind, c(list(matrix(character(), 0L, 4L)), rows))
  dimnames(results) <- list(NULL, c("Package", "LibPath", "Item", "Title"))
  structure(list(title = "Data sets", header = NULL, results = results, footer = NULL), class = "packageIQR")
}

print.packageIQR <- function(x, ...) {
  rows <- x$results
  if (nrow(rows) == 0L) message("no ", tolower(x$title), " found")
  for (package in unique(rows[, "Package"])) {
    own <- rows[rows[, "Package"] == package, , drop = FALSE]
    heading <- paste0(x$title, " in package ", sQuote(package), ":")
    writeLines(c(heading, "", formatDL(own[, "Item"], own[, "Title"]), ""))
  }
  invisible(x)
}

data <- function(..., list = character(), package = NULL, lib.loc = NULL, verbose = getOption("verbose"),
                 envir = .GlobalEnv, overwrite = TRUE) {
  names <- c(as.character(substitute(list(...))[-1L]), list)
  if (!is.null(package) && !is.character(package)) stop("'package' must be a character vector or NULL")
  folders <- if (!is.null(package)) find.package(package, lib.loc) else {
    unique(c(path.package(quiet = TRUE), if (is.null(lib.loc)) getwd() else find.package(NULL, lib.loc, quiet = TRUE)))
  }
  if (length(names) == 0L) return(dataListing(folders))
  for (name in names) {
    target <- if (overwrite) envir else new.env(parent = envir)
    folder <- Find(function(folder) loadDataSet(name, folder, target), folders)
    if (is.null(folder)) warning("data set ", sQuote(name), " not found")
    else if (isTRUE(verbose)) message("name=", name, ":\t found in ", sQuote(folder))
    if (overwrite) next
    for (object in names(target)) {
      if (!exists(object, envir, inherits = FALSE)) assign(object, target[[object]], envir = envir)
      else warning("an object named ", sQuote(object), " already exists and will not be overwritten")
    }
  }
  invisible(names)
}
