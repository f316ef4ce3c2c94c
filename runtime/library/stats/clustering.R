# Hierarchical and k-means clustering.

# The linkage methods, in the order of their codes in agglomerate().
LINKAGES <- c("ward.D", "single", "complete", "average", "mcquitty", "median", "centroid", "ward.D2")

# The full name of the linkage that `method` abbreviates, or NA.
matchLinkage <- function(method) {
    if (method != "ward") return(LINKAGES[pmatch(method, LINKAGES)])
    message("The \"ward\" method has been renamed to \"ward.D\"; note new \"ward.D2\"")
    "ward.D"
}

hclust <- function(d, method = "complete", members = NULL) {
    linkage <- matchLinkage(method)
    if (is.na(linkage)) stop("invalid clustering method ", method)
    about <- attributes(d)
    leafCount <- about[["Size"]]
    stopifnot(
        "invalid dissimilarities" = length(leafCount) == 1L,
        "size cannot be NA nor exceed 65536" = leafCount <= 65536L,
        "must have n >= 2 objects to cluster" = leafCount >= 2L,
        "dissimilarities of improper length" = length(d) == choose(leafCount, 2L),
        "invalid length of members" = is.null(members) || length(members) == leafCount
    )
    tree <- agglomerate(d, members %||% rep(1, leafCount), match(linkage, LINKAGES))
    origin <- list(labels = about[["Labels"]], method = linkage, call = match.call(), dist.method = about[["method"]])
    `class<-`(c(tree, origin), "hclust")
}

print.hclust <- function(x, ...) {
    layout <- c(
        call = "\nCall:\n{callText}\n\n",
        method = "Cluster method   : {method} \n",
        dist.method = "Distance         : {dist.method} \n",
        "Number of objects: {leafCount} \n\n"
    )
    .printLayout(layout, x, callText = deparse(x$call), leafCount = length(x$height) + 1L)
}

as.hclust <- function(x, ...) UseMethod("as.hclust")

as.hclust.default <- function(x, ...) {
    if (inherits(x, "hclust")) return(x)
    stop(sprintf("argument 'x' cannot be coerced to class %s", dQuote("hclust")),
         if (!is.null(oldClass(x))) sprintf("\n Consider providing an as.hclust.%s() method", oldClass(x)[1L]),
         domain = NA)
}

as.hclust.twins <- function(x, ...) {
    labels <- if (is.null(x$order.lab)) rownames(x$data) else x$order.lab[order(x$order)]
    structure(list(merge = x$merge, height = sort(x$height), order = x$order, labels = labels,
                   call = if (is.null(x$call)) match.call() else x$call,
                   method = if (is.null(x$method)) NA else x$method,
                   dist.method = attr(x$diss, "Metric")), class = "hclust")
}

cutree <- function(tree, k = NULL, h = NULL) {
    leafCount <- NROW(tree$merge) + 1L
    isByHeight <- is.null(k)
    stopifnot(
        "invalid 'tree' ('merge' component)" = is.matrix(tree$merge) && leafCount >= 2L,
        "either 'k' or 'h' must be specified" = !isByHeight || !is.null(h),
        "the 'height' component of 'tree' is not sorted (increasingly)" = !isByHeight || !is.unsorted(tree$height)
    )
    # Each merge at or below a height takes away one group.
    groupCounts <- if (isByHeight) leafCount - findInterval(h, tree$height) else as.integer(k)
    if (!all(groupCounts %in% seq_len(leafCount))) stop("elements of 'k' must be between 1 and ", leafCount)
    groups <- vapply(groupCounts, groupsOfTree, integer(leafCount), merge = tree$merge)
    dimnames(groups) <- list(tree$labels, if (isByHeight) h else groupCounts)
    if (ncol(groups) == 1L) groups[, 1L] else groups
}

cophenetic <- function(x) UseMethod("cophenetic")

cophenetic.default <- function(x) {
    x <- as.hclust(x)
    members <- vector("list", nrow(x$merge))
    out <- matrix(0, length(x$order), length(x$order), dimnames = list(x$labels, NULL))
    for (step in seq_along(members)) {
        sides <- lapply(x$merge[step, ], function(node) if (node < 0L) -node else members[[node]])
        out[sides[[1L]], sides[[2L]]] <- x$height[step]
        members[[step]] <- unlist(sides)
    }
    as.dist(out + t(out))
}

cophenetic.dendrogram <- function(x) {
    labels <- labels(x)
    if (length(labels) != nobs(x)) stop("need dendrograms where all leaves have labels")
    m <- matrix(0, length(labels), length(labels), dimnames = list(labels, labels))
    first <- 1L
    for (node in treeNodes(x)$nodes) {
        if (is.leaf(node)) first <- first + 1L
        span <- first - 1L + seq_len(if (is.leaf(node)) 0L else attr(node, "members"))
        m[span, span] <- attr(node, "height")
    }
    as.dist(m)
}

kmeans <- function(x, centers, iter.max = 10L, nstart = 1L,
                   algorithm = c("Hartigan-Wong", "Lloyd", "Forgy", "MacQueen"),
                   trace = FALSE) {
    x <- as.matrix(x)
    storage.mode(x) <- "double"
    if (missing(centers)) stop("'centers' must be a number or a matrix")
    code <- switch(match.arg(algorithm), "Hartigan-Wong" = 1L, MacQueen = 3L, 2L)
    if (trace) stop("'trace' is not implemented in rinst")
    distinct <- NULL
    drawCenters <- function(from) from[sample.int(nrow(from), k), , drop = FALSE]
    if (length(centers) == 1L) {
        k <- centers
        if (nstart == 1L) centers <- drawCenters(x)
        if (nstart > 1L || anyDuplicated(centers)) {
            distinct <- unique(x)
            if (nrow(distinct) < k) stop("more cluster centers than distinct data points.")
            centers <- drawCenters(distinct)
        }
    } else {
        centers <- as.matrix(centers)
        k <- nrow(centers)
        if (anyDuplicated(centers)) stop("initial centers are not distinct")
        if (nrow(x) < k) stop("more cluster centers than data points")
    }
    if (k == 1L) code <- 3L
    if (!isTRUE(iter.max >= 1L)) stop("'iter.max' must be positive")
    if (ncol(x) != ncol(centers)) stop("must have same number of columns in 'x' and 'centers'")
    if (code == 1L && k >= nrow(x)) stop("number of cluster centres must lie between 1 and nrow(x)", call. = FALSE)
    best <- NULL
    for (start in seq_len(if (is.null(distinct)) 1L else nstart)) {
        fit <- partitionAround(x, if (start == 1L) centers else drawCenters(distinct), code, iter.max)
        if (any(fit$size == 0L)) {
            (if (code == 1L) stop else warning)("empty cluster: try a better set of initial centers", call. = FALSE)
        }
        if (fit$fault == 2L) {
            warning(sprintf(ngettext(iter.max, "did not converge in %d iteration", "did not converge in %d iterations"),
                            iter.max), call. = FALSE)
        }
        if (fit$fault == 4L) {
            warning(sprintf("Quick-TRANSfer stage steps exceeded maximum (= %d)", 50L * nrow(x)), call. = FALSE)
        }
        if (is.null(best) || sum(fit$withinss) < sum(best$withinss)) best <- fit
    }
    total <- sum((x - rep(colMeans(x), each = nrow(x)))^2)
    structure(list(
        cluster = setNames(best$cluster, rownames(x)),
        centers = `dimnames<-`(best$centers, list(seq_len(k), colnames(x))),
        totss = total, withinss = best$withinss, tot.withinss = sum(best$withinss),
        betweenss = total - sum(best$withinss),
        size = best$size, iter = best$iter, ifault = if (code == 1L || best$fault > 0L) best$fault
    ), class = "kmeans")
}

print.kmeans <- function(x, ...) {
    cat("K-means clustering with ", length(x$size), " clusters of sizes ", toString(x$size), "\n", sep = "")
    parts <- list("Cluster means" = x$centers, "Clustering vector" = x$cluster,
                  "Within cluster sum of squares by cluster" = x$withinss)
    for (title in names(parts)) {
        cat("\n", title, ":\n", sep = "")
        print(parts[[title]], ...)
    }
    cat(sprintf(" (between_SS / total_SS = %5.1f %%)\n\nAvailable components:\n\n", 100 * x$betweenss / x$totss))
    print(names(x))
    if (identical(x$ifault, 2L)) cat("Warning: did *not* converge in specified number of iterations\n")
    invisible(x)
}

fitted.kmeans <- function(object, method = c("centers", "classes"), ...) {
    if (match.arg(method) == "centers") object$centers[object$cluster, , drop = FALSE] else object$cluster
}

plclust <- function(tree, hang = 0.1, unit = FALSE, level = FALSE, hmin = 0, square = TRUE, labels = NULL,
                    plot. = TRUE, axes = TRUE, frame.plot = FALSE, ann = TRUE, main = "", sub = NULL, xlab = NULL,
                    ylab = "Height") {
    .Defunct("plot")
}
