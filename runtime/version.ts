/** The version of R that rinst implements. R code reads it from `R.version`, and C from `Rversion.h`. */
export const R_VERSION = "4.5.3";
