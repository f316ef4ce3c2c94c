# Hair and Eye Color of Statistics Students
# Source: <http://www.datavis.ca/sas/vcd/catdata/haireye.sas> Snee (1974) gives the two-way table aggregated over ‘Sex’.
# The ‘Sex’ split of the ‘Brown hair, Brown eye’ cell was changed to agree with that used by Friendly (2000).

HairEyeColor <- structure(
  numbers("32 53 10 3 11 50 10 30 10 25 7 5 3 15 7 8 36 66 16 4 9 34 7 64 5 29 7 5 2 14 7 8"),
  dim = integers("4 4 2"),
  dimnames = list(
    Hair = c("Black", "Brown", "Red", "Blond"),
    Eye = c("Brown", "Blue", "Hazel", "Green"),
    Sex = c("Male", "Female")
  ),
  class = "table"
)
