# Distances, clustering, dendrograms, components and factors.
x <- scale(USArrests[1:7, ])
for (method in c("maximum", "manhattan", "canberra", "binary", "minkowski")) {
    print(c(dist(rbind(c(0, 1, NA, 2), c(3, 0, 1, 2), c(0, 0, 1, 5)), method, p = 3)))
}
dist(x[1:4, ])
for (method in c("ward.D", "ward.D2", "single", "complete", "average", "mcquitty", "median", "centroid")) {
    tree <- hclust(dist(round(x)), method)
    cat(tree$merge, "|", round(tree$height, 4), "|", tree$order, "\n")
}
tree <- hclust(dist(x))
cutree(tree, 2:3)
round(cophenetic(tree), 2)
branches <- as.dendrogram(tree)
str(reorder(rev(branches), 7:1), give.attr = TRUE)
cut(branches, 3)$lower
identical(as.hclust(branches)$merge, tree$merge)
set.seed(1)
for (algorithm in c("Hartigan-Wong", "Lloyd", "MacQueen")) {
    str(kmeans(iris[1:4], 5, 50, nstart = 2, algorithm = algorithm)[c("withinss", "size", "iter")])
}
kmeans(x, x[1:2, ])

prcomp(USArrests, scale = TRUE)
summary(prcomp(~ Murder + Rape, USArrests))
predict(prcomp(x, rank. = 2), x[1:2, ])
summary(princomp(USArrests, cor = TRUE), loadings = TRUE)
round(abs(cmdscale(dist(x))), 5)
cancor(mtcars[1:2], mtcars[3:5])
factanal(mtcars[1:6], 2, rotation = "promax")
cor(mtcars[1:3], method = "kendall")
cov(airquality[1:3], use = "pairwise")
mahalanobis(x[1:2, ], colMeans(x), cov.wt(x)$cov)
