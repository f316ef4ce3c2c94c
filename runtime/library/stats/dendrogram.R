# Dendrograms. They can be deeper than the call stack, so whole-tree work goes through `treeNodes` and `rebuildTree`.

as.dendrogram <- function(object, ...) UseMethod("as.dendrogram")

as.dendrogram.dendrogram <- function(object, ...) object

is.leaf <- function(object) isTRUE(attr(object, "leaf"))

# Every node, parents before their children and left before right, with its parent's place and its depth.
treeNodes <- function(tree) {
    pending <- list(list(tree, 0L))
    top <- 1L
    nodes <- list()
    parents <- depths <- integer()
    while (top > 0L) {
        node <- pending[[top]][[1L]]
        place <- length(nodes) + 1L
        parents[place] <- pending[[top]][[2L]]
        depths[place] <- if (place == 1L) 0L else depths[parents[place]] + 1L
        nodes[[place]] <- node
        top <- top - 1L
        if (!is.leaf(node)) for (child in rev(unclass(node))) pending[[top <- top + 1L]] <- list(child, place)
    }
    list(nodes = nodes, parents = parents, depths = depths)
}

# Applies `change` to every node, after it has been applied to the node's children.
rebuildTree <- function(tree, change) {
    flat <- treeNodes(tree)
    nodes <- flat$nodes
    children <- split(seq_along(nodes), factor(flat$parents, seq_along(nodes)))
    for (place in rev(seq_along(nodes))) {
        node <- nodes[[place]]
        if (!is.leaf(node)) node <- `attributes<-`(nodes[children[[place]]], attributes(node))
        nodes[[place]] <- change(node)
    }
    nodes[[1L]]
}

attributeOr <- function(x, name, fallback) if (is.null(attr(x, name))) fallback else attr(x, name)

.memberDend <- function(x) attributeOr(x, "x.member", attributeOr(x, "members", 1L))

.midDend <- function(x) attributeOr(x, "midpoint", 0)

# Halfway between the first and the last branch, counted in leaves from the left.
withMidpoint <- function(node) {
    if (is.leaf(node)) return(node)
    branches <- unclass(node)
    last <- length(branches)
    offset <- sum(vapply(branches[-last], .memberDend, 0))
    `attr<-`(node, "midpoint", (offset + .midDend(branches[[1L]]) + .midDend(branches[[last]])) / 2)
}

midcache.dendrogram <- function(x, type = "hclust", quiet = FALSE) rebuildTree(x, withMidpoint)

as.dendrogram.hclust <- function(object, hang = -1, check = TRUE, ...) {
    merge <- object$merge
    n <- length(object$order)
    if (check && !(is.matrix(merge) && identical(sort(as.integer(merge)), c(-(n:1), seq_len(n - 2L))))) {
        stop("'merge' matrix has invalid contents")
    }
    labels <- if (is.null(object$labels)) seq_len(n) else object$labels
    branches <- vector("list", n - 1L)
    for (step in seq_len(n - 1L)) {
        foot <- if (hang < 0) 0 else max(0, object$height[step] - hang * object$height[n - 1L])
        sides <- lapply(as.integer(merge[step, ]), function(node) {
            if (node > 0L) branches[[node]]
            else if (all(merge[step, ] < 0L)) structure(-node, label = labels[-node], members = 1L, height = foot,
                                                        leaf = TRUE)
            else structure(-node, members = 1L, height = foot, label = labels[-node], leaf = TRUE)
        })
        attr(sides, "members") <- attr(sides[[1L]], "members") + attr(sides[[2L]], "members")
        branches[[step]] <- `attr<-`(withMidpoint(sides), "height", object$height[step])
    }
    structure(branches[[n - 1L]], class = "dendrogram")
}

as.hclust.dendrogram <- function(x, ...) {
    flat <- treeNodes(x)
    isLeaf <- vapply(flat$nodes, is.leaf, NA)
    if (any(lengths(flat$nodes[!isLeaf]) != 2L)) stop("dendrogram entries must be binary to be coercible to \"hclust\"")
    order <- as.integer(unlist(x))
    if (!identical(sort(order), seq_along(order))) {
        stop(sprintf("dendrogram entries must be 1,2,..,%d (in any order), to be coercible to \"hclust\"",
                     length(order)), domain = NA)
    }
    inner <- rev(which(!isLeaf))
    heights <- vapply(flat$nodes[inner], attr, 0, "height")
    inner <- inner[order(heights)]
    codes <- integer(length(isLeaf))
    codes[isLeaf] <- -order
    codes[inner] <- seq_along(inner)
    merge <- matrix(codes[-1L][order(codes[flat$parents[-1L]])], ncol = 2L, byrow = TRUE)
    structure(list(merge = merge, height = sort(heights), order = order, labels = labels(x)[order(order)],
                   call = match.call(), method = NA_character_, dist.method = NA_character_), class = "hclust")
}

`[[.dendrogram` <- function(x, ..., drop = TRUE) {
    branch <- NextMethod("[[")
    if (!is.null(branch)) structure(branch, class = "dendrogram")
}

nobs.dendrogram <- function(object, ...) attr(object, "members")

labels.dendrogram <- function(object, ...) unlist(lapply(Filter(is.leaf, treeNodes(object)$nodes), attr, "label"))

order.dendrogram <- function(x) {
    if (!inherits(x, "dendrogram")) stop("'order.dendrogram' requires a dendrogram")
    if (is.list(x)) unlist(x) else as.vector(x)
}

print.dendrogram <- function(x, digits = getOption("digits"), ...) {
    node <- if (is.leaf(x)) "leaf '{label}'" else "with {branchCount} branches and {members} members total"
    formatAttribute <- function(name) format(attr(x, name), digits = digits)
    .printLayout(c("'dendrogram' ", node, ", at height {height} \n"), x,
        label = formatAttribute("label"), height = formatAttribute("height"),
        branchCount = length(x), members = attr(x, "members")
    )
}

describeNode <- function(node, digits, give.attr, truncated) {
    show <- function(value) format(value, digits = digits)
    others <- attributes(node)
    others <- others[!names(others) %in% c("class", "height", "members", "leaf", "label")]
    extra <- paste(names(others), vapply(others, function(value) toString(show(value)), ""), sep = " = ",
                   collapse = ", ")
    if (!is.leaf(node)) {
        return(paste0("[dendrogram w/ ", length(node), " branches and ", attr(node, "members"), " members at h = ",
                      show(attr(node, "height")), if (give.attr && nzchar(extra)) paste0(", ", extra), "]",
                      if (truncated) " .."))
    }
    label <- attr(node, "label")
    notes <- c(if (attr(node, "height") != 0) paste("h=", show(attr(node, "height"))),
               if (attr(node, "members") != 1) paste0("memb= ", attr(node, "members")))
    if (length(notes) > 0L) notes <- paste0("(", paste(notes, collapse = ", "), if (nzchar(extra)) " ", extra, " )")
    else if (nzchar(extra)) notes <- paste("(", extra, ")")
    paste("leaf", if (is.character(label)) paste0("\"", label, "\"") else show(as.vector(node)), notes)
}

str.dendrogram <- function(object, max.level = NA, digits.d = 3L, give.attr = FALSE, wid = getOption("width"),
                           nest.lev = 0L, indent.str = "", last.str = getOption("str.dendrogram.last"), stem = "--",
                           ...) {
    flat <- treeNodes(object)
    isLast <- !duplicated(flat$parents, fromLast = TRUE)
    indents <- indent.str
    for (place in seq_along(flat$nodes)) {
        level <- nest.lev + flat$depths[place]
        if (isTRUE(level > max.level)) next
        if (place > 1L) indents[place] <- paste(indents[flat$parents[place]], if (isLast[place]) "  " else " |")
        cat(sub(" $", if (is.null(last.str)) "`" else last.str, indents[place]), stem,
            describeNode(flat$nodes[[place]], digits.d, give.attr, isTRUE(level == max.level)), "\n", sep = "")
    }
    invisible()
}

cut.dendrogram <- function(x, h, ...) {
    lower <- list()
    prune <- function(node) {
        if (is.leaf(node)) return(node)
        for (k in seq_along(node)) {
            branch <- node[[k]]
            if (attr(branch, "height") > h) {
                node[[k]] <- prune(branch)
                next
            }
            number <- length(lower) + 1
            lower[[number]] <<- branch
            kept <- attributes(unclass(branch))
            kept[c("leaf", "x.member", "members", "label")] <- list(TRUE, kept$members, 1L, paste("Branch", number))
            node[[k]] <- `attributes<-`(number, kept)
        }
        structure(node, x.member = attr(node, "members"), members = sum(unlist(lapply(unclass(node), attr, "members"))))
    }
    upper <- prune(x)
    list(upper = upper, lower = lower)
}

rearranged <- function(node, places) `attributes<-`(unclass(node)[places], attributes(node))

rev.dendrogram <- function(x) {
    rebuildTree(x, function(node) if (is.leaf(node)) node else withMidpoint(rearranged(node, length(node):1L)))
}

reorder.dendrogram <- function(x, wts, agglo.FUN = sum, ...) {
    if (!inherits(x, "dendrogram")) stop("'reorder.dendrogram' requires a dendrogram")
    agglo.FUN <- match.fun(agglo.FUN)
    rebuildTree(x, function(node) {
        if (is.leaf(node)) return(`attr<-`(node, "value", wts[node[1L]]))
        values <- unlist(lapply(unclass(node), attr, "value"))
        `attr<-`(withMidpoint(rearranged(node, order(values))), "value", agglo.FUN(sort(values)))
    })
}

merge.dendrogram <- function(x, y, ..., height, adjust = c("auto", "add.max", "none")) {
    trees <- list(x, y, ...)
    if (!all(vapply(trees, inherits, NA, "dendrogram"))) stop("all arguments must be of class \"dendrogram\"")
    adjust <- match.arg(adjust)
    if (adjust == "add.max" || (adjust == "auto" && min(unlist(x)) == 1 && min(unlist(y)) == 1)) {
        for (k in seq_along(trees)[-1L]) {
            shift <- max(unlist(trees[[k - 1L]]))
            trees[[k]] <- rebuildTree(trees[[k]], function(node) if (is.leaf(node)) node + shift else node)
        }
    }
    tallest <- max(vapply(trees, attr, 0, "height"))
    if (missing(height) || is.null(height)) height <- 1.1 * tallest
    if (height < tallest) {
        stop(sprintf("'height' must be at least %g, the maximal height of its components", tallest), domain = NA)
    }
    node <- structure(lapply(trees, unclass), members = sum(unlist(lapply(trees, attr, "members"))), height = height)
    structure(withMidpoint(node), class = "dendrogram")
}

# The tree whose nodes in pre-order are `nodes`, with `childCounts` children each.
assembleTree <- function(nodes, childCounts) {
    subtrees <- vector("list", length(nodes))
    top <- 0L
    for (index in rev(seq_along(nodes))) {
        node <- nodes[[index]]
        children <- seq_len(childCounts[index])
        if (length(children)) {
            if (!is.list(node)) node <- as.list(node)
            node[children] <- subtrees[top + 1L - children]
        }
        top <- top + 1L - length(children)
        subtrees[top] <- list(node)
    }
    subtrees[[1L]]
}

# An explicit stack keeps the depth of the tree independent of the limit on nested calls.
dendrapply <- function(X, FUN, ...) {
    FUN <- match.fun(FUN)
    stopifnot("'X' is not a dendrogram" = inherits(X, "dendrogram"))
    pending <- list(X)
    top <- 1L
    results <- list()
    childCounts <- integer()
    while (top > 0L) {
        node <- pending[[top]]
        index <- length(results) + 1L
        results[index] <- list(forceAndCall(1L, FUN, node, ...))
        childCounts[index] <- count <- if (is.leaf(node)) 0L else length(node)
        for (child in seq_len(count)) pending[[top + count - child]] <- node[[child]]
        top <- top + count - 1L
    }
    assembleTree(results, childCounts)
}
