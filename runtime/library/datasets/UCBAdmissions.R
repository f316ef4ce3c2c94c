# Student Admissions at UC Berkeley
# Source: Bickel, P. J., Hammel, E. A., and O'Connell, J. W. (1975). Sex bias in graduate admissions: Data from
# Berkeley. Science, *187*, 398-403. doi:10.1126/science.187.4175.398 <https://doi.org/10.1126/science.187.4175.398>.

UCBAdmissions <- structure(
  numbers("
    512 313 89 19 353 207 17 8 120 205 202 391 138 279 131 244 53 138 94 299 22 351 24 317
  "),
  dim = integers("2 2 6"),
  dimnames = list(
    Admit = c("Admitted", "Rejected"),
    Gender = c("Male", "Female"),
    Dept = c("A", "B", "C", "D", "E", "F")
  ),
  class = "table"
)
