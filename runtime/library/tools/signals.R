# Sending signals to processes.

SIGHUP <- 1L
SIGINT <- 2L
SIGQUIT <- 3L
SIGKILL <- 9L
SIGUSR1 <- 10L
SIGUSR2 <- 12L
SIGTERM <- 15L
SIGCHLD <- 17L
SIGCONT <- 18L
SIGSTOP <- 19L
SIGTSTP <- 20L

pskill <- function(pid, signal = SIGTERM)
    invisible(vapply(as.integer(pid), function(id)
        !is.na(id) && id > 0L && system(sprintf("kill -%d %d 2>/dev/null", as.integer(signal), id)) == 0L, NA))
