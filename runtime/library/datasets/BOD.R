# Biochemical Oxygen Demand
# Source: Bates, D.M. and Watts, D.G. (1988), Nonlinear Regression Analysis and Its Applications, Wiley, Appendix A1.4.
# Originally from Marske (1967), Biochemical Oxygen Demand Data Interpretation Using Sum of Squares Surface M.Sc.
# Thesis, University of Wisconsin - Madison.

BOD <- structure(
  list(Time = numbers("1 2 3 4 5 7"), demand = numbers("8.3 10.3 19 16 15.6 19.8")),
  class = "data.frame",
  row.names = integers("NA -6"),
  reference = "A1.4, p. 270"
)
