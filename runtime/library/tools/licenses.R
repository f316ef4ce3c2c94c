# Analyzing the License field of a package.

licenseTable <- readDataTable("licenses.tsv", colClasses = "character")

# The rows of `licenseTable` that a license name with an optional version or range denotes.
matchLicense <- function(text) {
  table <- licenseTable
  if (text %in% setdiff(table$SSS, "")) return(table[table$SSS == text, ])
  parts <- regmatches(text, regexec("^(.*?)(?: ?\\(([<>=!].*)\\)|(?: [Vv]ersion | |-)([0-9.]+))?$", text,
    perl = TRUE))[[1L]]
  rows <- table[nzchar(parts[[2L]]) & (table$Name == parts[[2L]] | table$Abbrev == parts[[2L]]), ]
  toVersion <- function(version) numeric_version(sub("^([0-9]+)$", "\\1.0", version), strict = FALSE)
  for (bound in c(strsplit(gsub(" ", "", parts[[3L]]), ",")[[1L]],
    if (nzchar(parts[[4L]])) paste0("==", parts[[4L]]))) {
    compare <- match.fun(sub("[0-9.]+$", "", bound))
    rows <- rows[which(compare(toVersion(rows$Version), toVersion(sub("^[<>=!]+", "", bound)))), ]
  }
  rows[order(toVersion(rows$Version)), ]
}

analyzeLicenseComponent <- function(text) {
  pointer <- regmatches(text, regexpr("(?<=file )LICEN[CS]E$", text, perl = TRUE))
  name <- sub("(^| ?[+] ?)file LICEN[CS]E$", "", text)
  rows <- matchLicense(name)
  isExtended <- length(pointer) > 0L && nzchar(name)
  isKnown <- nrow(rows) > 0L
  names <- ifelse(nzchar(rows$SSS), rows$SSS, ifelse(nzchar(rows$Version),
    paste(ifelse(nzchar(rows$Abbrev), rows$Abbrev, rows$Name), "version", rows$Version), name))
  isRestricted <- isKnown && all(rows$Restricts_use == "yes")
  list(
    isValid = isKnown || name %in% c("", "Unlimited"), pointer = if (length(pointer) > 0L) pointer,
    isExtended = isExtended,
    expansion = if (isKnown) paste0(names, if (isExtended) paste(" + file", pointer)) else text,
    isExtensible = all(rows$Extensible == "yes"),
    isFree = if (name == "Unlimited" || any(rows$FOSS == "yes")) TRUE else if (isRestricted) FALSE else NA,
    isRestricted = if (name == "Unlimited" || any(rows$FOSS == "yes" | rows$Restricts_use == "no")) FALSE
      else if (isRestricted) TRUE else NA
  )
}

analyze_license <- function(x) {
  isEmpty <- is.na(x) || !grepl("[^[:space:]]", x)
  components <- if (!isEmpty) trimws(gsub("[[:space:]]+", " ", strsplit(x, "|", fixed = TRUE)[[1L]]))
  analyses <- lapply(components, analyzeLicenseComponent)
  getFlags <- function(field) vapply(analyses, `[[`, NA, field)
  isValid <- !isEmpty && all(getFlags("isValid"))
  isExtended <- getFlags("isExtended")
  list(
    is_empty = isEmpty, is_canonical = isValid, bad_components = as.character(components[!getFlags("isValid")]),
    is_standardizable = isValid, is_verified = isValid && any(getFlags("isFree"), na.rm = TRUE),
    standardization = if (isValid) paste(components, collapse = " | ") else NA_character_, components = components,
    expansions = if (isValid) lapply(analyses, `[[`, "expansion"),
    extensions = if (isValid && any(isExtended)) {
      data.frame(components = components[isExtended], extensible = getFlags("isExtensible")[isExtended])
    },
    pointers = unlist(lapply(analyses, `[[`, "pointer")),
    is_FOSS = if (isValid) any(getFlags("isFree")) else NA,
    restricts_use = if (isValid) all(getFlags("isRestricted")) else NA
  )
}
