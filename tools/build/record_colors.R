# Records the colour names and the published palettes, as GNU R has them, in runtime/graphics/assets/.
record <- function(lines, name) writeLines(lines, file.path("runtime/graphics/assets", name))

record(paste(colors(), rgb(t(col2rgb(colors())), maxColorValue = 255)), "color_names.txt")

listing <- function(name) {
  colors <- palette.colors(NULL, name)
  paste(c(name, if (is.null(names(colors))) colors else paste0(names(colors), "=", colors)), collapse = "\t")
}
record(vapply(palette.pals(), listing, ""), "palettes.tsv")

trajectories <- grDevices:::.hcl_colors_parameters
record(do.call(paste, c(rbind(c("name", names(trajectories)), data.frame(name = rownames(trajectories),
  lapply(trajectories, as.character))), sep = "\t")), "hcl_palettes.tsv")
