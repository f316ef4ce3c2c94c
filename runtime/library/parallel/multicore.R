# mclapply() and the other functions that evaluate in forked children.

# Calls `runJob(i)` in a child of its own for each of `count` jobs, and returns list(value), or NULL for a child that
# ended without one. A child occupies one of `slots`; with `affinities`, one of the processors listed for its job.
runForkedJobs <- function(count, runJob, slots, affinities, setSeed, silent, cleanup) {
    results <- vector("list", count)
    slotPids <- slotJobs <- rep(NA_integer_, length(slots))
    signal <- if (isTRUE(cleanup)) tools::SIGKILL else as.integer(cleanup)
    on.exit(for (pid in slotPids[!is.na(slotPids)]) detachChild(pid, signal))
    storeResult <- function(pid, value) results[[slotJobs[match(pid, slotPids)]]] <<- list(value)
    waitingJobs <- seq_len(count)
    repeat {
        for (slot in which(is.na(slotPids))) {
            job <- Find(function(job) is.null(affinities) || slots[slot] %in% affinities[[job]], waitingJobs)
            if (is.null(job)) next
            slotPids[slot] <- forkEvaluation(runJob(job), setSeed, silent, affinities[[job]], NA)$pid
            slotJobs[slot] <- job
            waitingJobs <- waitingJobs[waitingJobs != job]
        }
        if (all(is.na(slotPids))) return(results)
        slotPids[match(receiveUntilExit(slotPids[!is.na(slotPids)], storeResult), slotPids)] <- NA
    }
}

coreCount <- function(mc.cores) {
    cores <- as.integer(mc.cores)
    if (is.na(cores) || cores < 1L) stop(simpleError("'mc.cores' must be >= 1", sys.call(-1L)))
    cores
}

scheduledFailures <- function(failed, lost, cores) {
    several <- function(which) paste0(if (length(which) > 1L) "s", " ", toString(which))
    c(if (length(lost))
          sprintf("scheduled core%s did not deliver %s will be affected", several(lost),
                  if (length(lost) > 1L) "results, all values of the jobs" else "a result, all values of the job"),
      if (length(failed) == cores) "all scheduled cores encountered errors in user code"
      else if (length(failed) == 1L)
          sprintf("scheduled core %d encountered error in user code, all values of the job will be affected", failed)
      else if (length(failed))
          sprintf("scheduled core%s encountered errors in user code, all values of the jobs will be affected",
                  several(failed)))
}

unscheduledFailures <- function(failed, lost)
    c(if (length(lost) == 1L) "1 parallel function call did not deliver a result"
      else if (length(lost)) paste(length(lost), "parallel function calls did not deliver results"),
      if (length(failed)) paste(length(failed), "function calls resulted in an error"))

mclapply <- function(X, FUN, ..., mc.preschedule = TRUE, mc.set.seed = TRUE, mc.silent = FALSE,
                     mc.cores = getOption("mc.cores", 2L), mc.cleanup = TRUE, mc.allow.recursive = TRUE,
                     affinity.list = NULL) {
    cores <- coreCount(mc.cores)
    FUN <- match.fun(FUN)
    if (!is.vector(X) || is.object(X)) X <- as.list(X)
    if (!is.null(affinity.list) && length(affinity.list) < length(X))
        stop("affinity.list and X must have the same length")
    if (!is.null(affinity.list) && mc.preschedule) {
        warning("'mc.preschedule' must be false if 'affinity.list' is used")
        affinity.list <- NULL
    }
    slots <- if (is.null(affinity.list)) seq_len(min(cores, length(X))) else sort(unique(unlist(affinity.list)))
    isNested <- isChild() && !isTRUE(mc.allow.recursive)
    if (mc.set.seed && !isNested) mc.reset.stream()
    if (isNested || is.null(affinity.list) && length(slots) < 2L) return(lapply(X = X, FUN = FUN, ...))
    jobs <- if (mc.preschedule) lapply(slots, seq.int, length(X), length(slots)) else as.list(seq_along(X))
    results <- runForkedJobs(length(jobs), function(job) lapply(X = X[jobs[[job]]], FUN = FUN, ...), slots,
                             affinity.list, mc.set.seed, mc.silent, mc.cleanup)
    lost <- which(!vapply(results, is.list, NA))
    failed <- setdiff(which(vapply(results, function(result) inherits(result[[1L]], "try-error"), NA)), lost)
    values <- vector("list", length(X))
    for (i in setdiff(seq_along(jobs), lost))
        values[jobs[[i]]] <- if (i %in% failed) results[[i]] else results[[i]][[1L]]
    names(values) <- names(X)
    complaints <- if (mc.preschedule) scheduledFailures(failed, lost, length(jobs))
                  else unscheduledFailures(failed, lost)
    for (complaint in complaints) warning(complaint)
    values
}

# The arguments of each call that mapply() would make, named as its result would be.
argumentSets <- function(..., USE.NAMES) mapply(list, ..., SIMPLIFY = FALSE, USE.NAMES = USE.NAMES)

callWith <- function(arguments, fun, more) do.call(fun, c(arguments, more), quote = TRUE)

simplified <- function(values, simplify)
    if (isFALSE(simplify) || !length(values)) values else simplify2array(values, higher = simplify == "array")

mcmapply <- function(FUN, ..., MoreArgs = NULL, SIMPLIFY = TRUE, USE.NAMES = TRUE, mc.preschedule = TRUE,
                     mc.set.seed = TRUE, mc.silent = FALSE, mc.cores = getOption("mc.cores", 2L), mc.cleanup = TRUE,
                     affinity.list = NULL) {
    values <- mclapply(argumentSets(..., USE.NAMES = USE.NAMES), callWith, match.fun(FUN), MoreArgs,
                       mc.preschedule = mc.preschedule, mc.set.seed = mc.set.seed, mc.silent = mc.silent,
                       mc.cores = mc.cores, mc.cleanup = mc.cleanup, affinity.list = affinity.list)
    simplified(values, SIMPLIFY)
}

mcMap <- function(f, ...) mcmapply(match.fun(f), ..., SIMPLIFY = FALSE, mc.silent = TRUE)

pvec <- function(v, FUN, ..., mc.set.seed = TRUE, mc.silent = FALSE, mc.cores = getOption("mc.cores", 2L),
                 mc.cleanup = TRUE) {
    if (!is.vector(v)) stop("'v' must be a vector")
    cores <- min(coreCount(mc.cores), length(v))
    if (cores < 2L) return(FUN(v, ...))
    pieces <- unname(split(v, sort(rep_len(seq_len(cores), length(v)))))
    values <- do.call(c, mclapply(pieces, FUN, ..., mc.set.seed = mc.set.seed, mc.silent = mc.silent, mc.cores = cores,
                                  mc.cleanup = mc.cleanup))
    if (length(values) != length(v)) warning("some results may be missing, folded or caused an error")
    values
}

mcparallel <- function(expr, name, mc.set.seed = TRUE, silent = FALSE, mc.affinity = NULL, mc.interactive = FALSE,
                       detached = FALSE) {
    env <- parent.frame()
    expr <- substitute(expr)
    job <- forkEvaluation(eval(expr, env), mc.set.seed, silent, mc.affinity, mc.interactive, detached)
    if (!missing(name) && !is.null(name)) job$name <- as.character(name)[1L]
    structure(job, class = c("parallelJob", class(job)))
}

mccollect <- function(jobs, wait = TRUE, timeout = 0, intermediate = FALSE) {
    if (missing(jobs)) jobs <- children()
    if (!length(jobs)) return(NULL)
    pids <- asPids(jobs, "jobs")
    if (inherits(jobs, "process")) jobs <- pids
    results <- vector("list", length(pids))
    names(results) <- vapply(jobs, function(job) as.character(if (is.list(job)) job$name %||% job$pid else job), "")
    hasDelivered <- logical(length(pids))
    storeResult <- function(pid, value) {
        results[pids == pid] <<- list(value)
        hasDelivered[pids == pid] <<- TRUE
    }
    readyPids <- selectChildren(jobs, if (wait) 0 else timeout)
    if (wait) while (any(pids %in% listChildPids())) {
        receiveUntilExit(pids, storeResult)
        if (is.function(intermediate)) intermediate(results)
    } else {
        if (!is.integer(readyPids)) return(NULL)
        for (pid in readyPids) {
            if (is.raw(message <- receiveFromChild(pid))) storeResult(pid, unserialize(message))
            detachChild(pid, 0L)
        }
    }
    isCollected <- wait | pids %in% readyPids
    lostCount <- sum(isCollected & !hasDelivered)
    if (lostCount == 1L) warning("1 parallel job did not deliver a result")
    if (lostCount > 1L) warning(lostCount, " parallel jobs did not deliver results")
    results[isCollected]
}
