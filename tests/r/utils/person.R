people <- c(
  person("Ann", "Bee", email = "a@b.c", comment = c(ORCID = "0000-0002-1825-0097")),
  person("Some Institute", comment = c(ROR = "03wc8by49"))
)
entries <- c(bibentry("Misc", title = "T", author = "Ann Bee", year = 2000, key = "t"), bibentry("Misc", title = "U"))

## identifiers print as labelled links
people
format(people[2], style = "md")
#> [1] "Ann Bee <a@b.c> (ORCID: <https://orcid.org/0000-0002-1825-0097>)"
#> [2] "Some Institute (ROR: <https://ror.org/03wc8by49>)"               
#> [1] "Some Institute (ROR: [ROR 03wc8by49](https://ror.org/03wc8by49))"

## a second index selects a field
people[, "given"]
people[[1, "family"]]
entries[["t", "year"]]
#> [[1]]
#> [1] "Ann"
#>
#> [[2]]
#> [1] "Some Institute"
#>
#> [1] "Bee"
#> [1] "2000"

## replacement by record and by field
edited <- people
edited[2] <- "Cy Dee"
edited[[1, "given"]] <- c("A.", "B.")
format(edited, c("given", "family"))
#> [1] "A. B. Bee" "Cy Dee"   

## an index out of bounds warns
tryCatch(people[3], warning = conditionMessage)
#> [1] "subscript out of bounds"

## empty objects print a call
person()
bibentry()
#> person()
#> bibentry()

## rep, unique and as.data.frame keep whole records
length(unique(rep(people, 2)))
dim(as.data.frame(entries))
#> [1] 2
#> [1] 2 1

## transform sets a field of each entry
transform(entries, note = lapply(title, tolower))$note
#> [[1]]
#> [1] "t"
#>
#> [[2]]
#> [1] "u"
#>

## a citation of a CRAN package has a DOI
meta <- list(Package = "p", Title = "T", Version = "1", Repository = "CRAN", Date = "2020-01-01", Author = "A B")
citation(auto = meta)$doi
#> [1] "10.32614/CRAN.package.p"
