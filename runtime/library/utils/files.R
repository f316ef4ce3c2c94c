# Tests on files, and flushing the console.

file_test <- function(op, x, y)
    switch(op,
           "-f" = file.exists(x) & !dir.exists(x),
           "-d" = dir.exists(x),
           "-L" = ,
           "-h" = nzchar(Sys.readlink(x), keepNA = TRUE) %in% TRUE,
           "-nt" = (file.mtime(x) > file.mtime(y)) %in% TRUE,
           "-ot" = (file.mtime(x) < file.mtime(y)) %in% TRUE,
           "-x" = file.access(x, 1L) == 0L,
           "-w" = file.access(x, 2L) == 0L,
           "-r" = file.access(x, 4L) == 0L,
           stop("test '", op, "' is not available"))

flush.console <- function() flush(getConnection(1L))
