# Reaction Velocity of an Enzymatic Reaction
# Source: Bates, D.M. and Watts, D.G. (1988), Nonlinear Regression Analysis and Its Applications, Wiley, Appendix A1.3.
# Treloar, M. A. (1974), Effects of Puromycin on Galactosyltransferase in Golgi Membranes, M.Sc. Thesis, U. of Toronto.

Puromycin <- structure(
  list(
    conc = numbers("
      0.02 0.02 0.06 0.06 0.11 0.11 0.22 0.22 0.56 0.56 1.1 1.1 0.02 0.02 0.06 0.06 0.11 0.11 0.22 0.22 0.56 0.56 1.1
    "),
    rate = numbers("
      76 47 97 107 123 139 159 152 191 201 207 200 67 51 84 86 98 115 131 124 144 158 160
    "),
    state = structure(
      integers("1 1 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2 2"),
      levels = c("treated", "untreated"),
      class = "factor"
    )
  ),
  row.names = integers("NA 23"),
  class = "data.frame",
  reference = "A1.3, p. 269"
)
