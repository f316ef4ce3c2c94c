font <- glyphFont("a.ttf", 0, "family", 400, "italic")

## a glyph font prints its file
font
#> family wgt: 400 style: italic
#>   (a.ttf [0])

## the required anchors follow from the size
info <- glyphInfo(1:2, c(0, 10), 0, 1, 12, glyphFontList(font), 20, 10,
  vAnchor = glyphAnchor(c(-2, 0), c("bottom", "baseline")))
info$hAnchor
info$vAnchor[c("baseline", "top")]
#>   left  right centre center 
#>      0     20     10     10 
#> baseline      top 
#>        0        8 

## a width names its anchor
glyphWidthLeft(glyphWidth(1:2, c("width", "tight"), c("left", "bearing")), "tight")
glyphHeightBottom(glyphHeight(1), "height")
unclass(glyphJust("left"))
#> [1] "bearing"
#> [1] "bottom"
#> [1] "left"

## a gradient has a colour for each stop
.linearGradientPattern(c("red", "blue"), c(0, 0.5, 1))$colours
c(.opIndex("xor"), .ruleIndex("evenodd"))
#> [1] "#FF0000FF" "#0000FFFF" "#FF0000FF"
#> [1] 12  2

## the options of X11 can be set without the device
X11.options(pointsize = 10)
X11.options()$pointsize
X11Fonts("sans")
#> [1] 10
#> $sans
#> [1] "-*-helvetica-%s-%s-*-*-%d-*-*-*-*-*-*-*"
#>
