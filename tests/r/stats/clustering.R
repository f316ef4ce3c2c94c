distances <- dist(c(a = 1, b = 2, c = 4, d = 9))

## hclust returns the tree and its origin
str(unclass(hclust(distances, "ave", members = c(2, 1, 1, 1))))
hclust(distances, "ward")$method
#> List of 7
#>  $ merge      : int [1:3, 1:2] -1 -3 -4 -2 1 2
#>  $ height     : num [1:3] 1 2.67 7
#>  $ order      : int [1:4] 4 3 1 2
#>  $ labels     : chr [1:4] "a" "b" "c" "d"
#>  $ method     : chr "average"
#>  $ call       : language hclust(d = distances, method = "ave", members = c(2, 1, 1, 1))
#>  $ dist.method: chr "euclidean"
#> The "ward" method has been renamed to "ward.D"; note new "ward.D2"
#> [1] "ward.D"

## a tree prints the components that it has
hclust(distances)
structure(list(height = 1:2), class = "hclust")
#>
#> Call:
#> hclust(d = distances)
#>
#> Cluster method   : complete 
#> Distance         : euclidean 
#> Number of objects: 4 
#>
#> Number of objects: 3 
#>

## hclust validates its arguments
hclust(distances, "c")
hclust(dist(1))
hclust(structure(1, Size = NA))
hclust(structure(1, Size = 3))
hclust(distances, members = 1)
#> Error in hclust(distances, "c") : invalid clustering method c
#> Error in hclust(dist(1)) : must have n >= 2 objects to cluster
#> Error in hclust(structure(1, Size = NA)) : 
#>   size cannot be NA nor exceed 65536
#> Error in hclust(structure(1, Size = 3)) : 
#>   dissimilarities of improper length
#> Error in hclust(distances, members = 1) : invalid length of members

## dendrapply visits parents before children and keeps attributes
tree <- dendrapply(as.dendrogram(hclust(distances)), function(node, color) {
  cat(attr(node, "members"), "")
  `attr<-`(node, "color", color)
}, color = "red")
c(attr(tree[[2]][[1]], "color"), class(tree[[2]]), labels(tree))
str(dendrapply(as.dendrogram(hclust(dist(1:2))), function(node) attr(node, "height")))
dendrapply(1, c)
#> 4 1 3 1 2 1 1 [1] "red"        "dendrogram" "d"          "c"          "a"         
#> [6] "b"         
#> List of 2
#>  $ : num 0
#>  $ : num 0
#> Error in dendrapply(1, c) : 'X' is not a dendrogram
