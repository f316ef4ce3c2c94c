# Survival of passengers on the Titanic
# Source: Dawson, Robert J. MacG. (1995), The ‘Unusual Episode’ Data Revisited. Journal of Statistics Education, *3*.
# doi:10.1080/10691898.1995.11910499 <https://doi.org/10.1080/10691898.1995.11910499>. The source provides a data set
# recording class, sex, age, and survival status for each person on board of the Titanic, and is based on data
# originally collected by the British Board of Trade and reprinted in: British Board of Trade (1990), Report on the Loss
# of the ‘Titanic’ (S.S.). British Board of Trade Inquiry Report (reprint). Gloucester, UK: Allan Sutton Publishing.

Titanic <- structure(
  numbers("
    0 0 35 0 0 0 17 0 118 154 387 670 4 13 89 3 5 11 13 0 1 13 14 0 57 14 75 192 140 80 76 20
  "),
  dim = integers("4 2 2 2"),
  dimnames = list(
    Class = c("1st", "2nd", "3rd", "Crew"),
    Sex = c("Male", "Female"),
    Age = c("Child", "Adult"),
    Survived = c("No", "Yes")
  ),
  class = "table"
)
