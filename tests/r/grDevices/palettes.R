## palette.colors names colours on request
palette.colors(2)
palette.colors(2, names = TRUE)
palette.colors(2, alpha = 0.5, names = TRUE)
palette.colors(2, "Set 1", names = TRUE)
#> [1] "#000000" "#E69F00"
#>     black    orange 
#> "#000000" "#E69F00" 
#> [1] "#00000080" "#E69F0080"
#> [1] "#E41A1C" "#377EB8"

## alpha is vectorized
gray(1:2 / 4, alpha = c(0.2, 1))
rainbow(3, alpha = 1:3 / 3)
rainbow(2, alpha = 1:3 / 3)
hcl.colors(3, alpha = 1:3 / 3)
hcl.colors(4, "Blue-Red", alpha = 1:4 / 4, rev = TRUE)
heat.colors(4, 1:4 / 4)
terrain.colors(4, 1:4 / 4)
topo.colors(4, 1:4 / 4)
cm.colors(4, 1:4 / 4)
gray.colors(3, alpha = 1:3 / 3)
#> [1] "#40404033" "#808080FF"
#> [1] "#FF000055" "#00FF00AA" "#0000FFFF"
#> [1] "#FF000055" "#00FFFFAA"
#> [1] "#4B005555" "#009B95AA" "#FDE333FF"
#> [1] "#8E063BFF" "#D6BCC0BF" "#BEC1D480" "#023FA540"
#> [1] "#FF000040" "#FF800080" "#FFFF00BF" "#FFFF80FF"
#> [1] "#00A60040" "#E6E60080" "#ECB176BF" "#F2F2F2FF"
#> [1] "#4C00FF40" "#00E5FF80" "#00FF4DBF" "#FFFF00FF"
#> [1] "#80FFFF40" "#BFFFFF80" "#FFBFFFBF" "#FF80FFFF"
#> [1] "#4D4D4D55" "#AEAEAEAA" "#E6E6E6FF"

## hcl.colors gives the two ends of a diverging palette
c(hcl.colors(2, "Blue-Red"), hcl.colors(2, "Geyser"), hcl.colors(2), hcl.colors(1, "Geyser"))
#> [1] "#023FA5" "#8E063B" "#008585" "#C7522B" "#4B0055" "#FDE333" "#FBF2C4"

## rainbow wraps around and reverses
rainbow(4, s = 0.5, v = 0.8, start = 0.7, end = 0.1, rev = TRUE)
rainbow(0)
rainbow(1)
rainbow(2, start = 2)
#> [1] "#CCA366" "#CC667A" "#CC66CC" "#7A66CC"
#> character(0)
#> [1] "#FF0000"
#> Error in rainbow(2, start = 2) : 
#>   'start' and 'end' must be distinct and in [0, 1].

## short hexadecimal colours repeat each digit
col2rgb(c("#123", "#1234"), alpha = TRUE)
#>       [,1] [,2]
#> red     17   17
#> green   34   34
#> blue    51   51
#> alpha  255   68

## raw vectors become rasters
as.raster(as.raw(c(0, 128, 255)))
as.raster(array(as.raw(1:6), c(1, 2, 3)))
#>      [,1]     
#> [1,] "#000000"
#> [2,] "#808080"
#> [3,] "#FFFFFF"
#>      [,1]      [,2]     
#> [1,] "#010305" "#020406"
