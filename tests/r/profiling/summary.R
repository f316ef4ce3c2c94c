recorded <- function(name) file.path("../../tools/rprof/fixtures", name)
print(summaryRprof(recorded("plain.out")))
print(summaryRprof(recorded("full.out"), memory = "both", lines = "show"))
print(summaryRprof(recorded("full.out"), lines = "both")$by.self)
dput(summaryRprof(recorded("empty.out")))

memory <- "fixtures/memory.prof"
dput(summaryRprof(memory, memory = "both")$by.self)
print(summaryRprof(memory, memory = "tseries"))
print(summaryRprof(memory, memory = "tseries", index = c(1, -2, 3), diff = FALSE, exclude = '"c"'))
print(summaryRprof(memory, memory = "stats", index = 1))
print(summaryRprof(memory, memory = "stats", index = -1, diff = FALSE)[['"c"']])

path <- tempfile()
writeLines(c("line profiling: sample.interval=20000", "#File 1: a/b/c.R", '"f" ', '1#10 "g" ', "1#9 "), path)
print(summaryRprof(path, lines = "show", basenames = 2)$by.line)
print(summaryRprof(path)$by.total)

complaint <- function(code) cat(tryCatch(code, error = conditionMessage), "\n")
complaint(summaryRprof(recorded("plain.out"), memory = "both"))
complaint(summaryRprof(recorded("plain.out"), lines = "show"))
complaint(suppressWarnings(summaryRprof("absent.out")))
complaint(Rprof("absent/Rprof.out"))
