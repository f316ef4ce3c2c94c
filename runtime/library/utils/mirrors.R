# Choosing repositories and their mirrors.

readMirrors <- function(url, fallback, all, local.only) {
  file <- if (!local.only) fetchFile(url, tempdir(), quiet = TRUE)
  mirrors <- if (is.null(file)) fallback else read.csv(file, as.is = TRUE, encoding = "UTF-8")
  if (all) mirrors else mirrors[as.logical(mirrors$OK), , drop = FALSE]
}

describeMirror <- function(name, country, url) {
  data.frame(Name = name, Country = country, City = country, URL = url, Host = "", Maintainer = "", OK = 1L,
    CountryCode = "us", Comment = "")
}

getCRANmirrors <- function(all = FALSE, local.only = FALSE) {
  readMirrors(paste0(tools:::getCranWebUrl(), "/CRAN_mirrors.csv"),
    describeMirror("0-Cloud [https]", "0-Cloud", "https://cloud.r-project.org/"), all, local.only)
}

selectMirror <- function(mirrors, title, graphics, ind) {
  if (is.null(ind)) {
    if (!interactive()) stop("cannot choose a ", title, " non-interactively", call. = FALSE)
    ind <- menu(mirrors$Name, graphics, title)
  }
  if (ind > nrow(mirrors)) stop("'ind' must be at most ", nrow(mirrors), ", the number of mirrors", call. = FALSE)
  sub("/$", "", mirrors$URL[ind])
}

chooseCRANmirror <- function(graphics = getOption("menu.graphics"), ind = NULL, local.only = FALSE) {
  url <- selectMirror(getCRANmirrors(local.only = local.only), "CRAN mirror", graphics, ind)
  if (length(url) > 0L) options(repos = replace(getOption("repos"), "CRAN", url))
  invisible()
}

chooseBioCmirror <- function(graphics = getOption("menu.graphics"), ind = NULL, local.only = FALSE) {
  fallback <- describeMirror("0-Bioconductor (World-wide) [https]", "0-Bioconductor", "https://bioconductor.org/")
  mirrors <- readMirrors("https://bioconductor.org/BioC_mirrors.csv", fallback, FALSE, local.only)
  url <- selectMirror(mirrors, "BioC mirror", graphics, ind)
  if (length(url) > 0L) options(BioC_mirror = url)
  invisible()
}

.BioC_version_associated_with_R_version <- function() numeric_version(Sys.getenv("R_BIOC_VERSION", "3.22"))

# The known repositories, from the user's `repositories` file if there is one.
.get_repositories <- function() {
  file <- Sys.getenv("R_REPOSITORIES", path.expand("~/.R/repositories"))
  table <- if (file.exists(file)) read.delim(file, comment.char = "#", as.is = TRUE) else data.frame(
    menu_name = c("CRAN", "BioC software", "BioC annotation", "BioC experiment", "CRAN (extras)", "R-Forge",
      "rforge.net"),
    URL = c("@CRAN@", paste0("%bm/packages/%v/", c("bioc", "data/annotation", "data/experiment")),
      "https://www.stats.ox.ac.uk/pub/RWin", "https://R-Forge.R-project.org", "https://www.rforge.net"),
    default = seq_len(7L) == 1L, source = TRUE,
    row.names = c("CRAN", "BioCsoft", "BioCann", "BioCexp", "CRANextra", "R-Forge", "rforge.net")
  )
  table$URL <- sub("%bm", getOption("BioC_mirror", "https://bioconductor.org"), table$URL, fixed = TRUE)
  table$URL <- sub("%v", format(.BioC_version_associated_with_R_version()), table$URL, fixed = TRUE)
  table[table$source, ]
}

setRepositories <- function(graphics = getOption("menu.graphics"), ind = NULL, addURLs = character(), name = NULL) {
  known <- .get_repositories()
  urls <- structure(known$URL, names = row.names(known))
  current <- getOption("repos")
  urls[names(current)] <- current
  if (!is.null(name)) {
    ind <- match(tolower(name), tolower(names(urls)))
    if (anyNA(ind)) stop("No matching repositories found for ", toString(name[is.na(ind)]))
  }
  if (is.null(ind)) {
    if (!interactive()) stop("cannot set repositories non-interactively")
    ind <- match(select.list(names(urls), names(current), TRUE, "Repositories", graphics), names(urls))
  }
  if (length(ind) + length(addURLs) > 0L) options(repos = c(urls[ind], addURLs))
}

# For each mirror, the packages whose version differs from that of the main site.
checkCRAN <- function(method) {
  reference <- available.packages(contrib.url(tools:::getCranWebUrl()), method)
  urls <- getCRANmirrors()$URL
  differences <- vector("list", length(urls))
  for (index in seq_along(urls)) {
    mirrored <- available.packages(contrib.url(urls[[index]]), method)
    versions <- mirrored[match(rownames(reference), rownames(mirrored)), "Version"]
    differences[[index]] <- rownames(reference)[is.na(versions) | versions != reference[, "Version"]]
  }
  Filter(length, structure(differences, names = urls))
}

mirror2html <- function(mirrors = NULL, file = "mirrors.html", head = "mirrors-head.html",
                        foot = "mirrors-foot.html") {
  mirrors <- mirrors %||% getCRANmirrors(local.only = TRUE)
  rows <- sprintf('<tr><td><a href="%1$s">%1$s</a></td><td>%2$s</td></tr>', htmlEscaped(mirrors$URL),
    htmlEscaped(mirrors$Host))
  tables <- vapply(split(rows, mirrors$Country), paste, "", collapse = "\n")
  lines <- c(if (file.exists(head)) readLines(head), "<dl>",
    sprintf("<dt>%s</dt>\n<dd><table>\n%s\n</table></dd>", htmlEscaped(names(tables)), tables), "</dl>",
    if (file.exists(foot)) readLines(foot))
  if (nzchar(file)) writeLines(lines, file)
  invisible(lines)
}

makeUserAgent <- function(format = TRUE) {
  agent <- getOption("HTTPUserAgent") %||%
    sprintf("R (%s %s %s %s)", getRversion(), R.version$platform, R.version$arch, R.version$os)
  if (format) paste0("User-Agent: ", agent, "\r\n") else agent
}
