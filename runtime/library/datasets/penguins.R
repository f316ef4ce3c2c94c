# Measurements of Penguins near Palmer Station, Antarctica
# Source: Adélie penguins: Palmer Station Antarctica LTER and K. Gorman (2020). Structural size measurements and
# isotopic signatures of foraging among adult male and female Adélie penguins (Pygoscelis adeliae) nesting along the
# Palmer Archipelago near Palmer Station, 2007-2009 ver 5. Environmental Data Initiative,
# doi:10.6073/pasta/98b16d7d563f265cb52372c8ca99e60f <https://doi.org/10.6073/pasta/98b16d7d563f265cb52372c8ca99e60f>.
# Gentoo penguins: Palmer Station Antarctica LTER and K. Gorman (2020).
# doi:10.6073/pasta/7fca67fb28d56ee2ffa3d9370ebda689 <https://doi.org/10.6073/pasta/7fca67fb28d56ee2ffa3d9370ebda689>.
# Chinstrap penguins: Palmer Station Antarctica LTER and K. Gorman (2020).
# doi:10.6073/pasta/c14dfcfada8ea13a17536e73eb6fbe9e <https://doi.org/10.6073/pasta/c14dfcfada8ea13a17536e73eb6fbe9e>.
# The title naming convention for the source for the Gentoo and Chinstrap data is that same as for Adélie penguins.

penguins <- structure(
  list(
    species = structure(
      integers("
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3
        3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3
        3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 2 2 2 2
        2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
        2 2 2 2 2 2 2 2
      "),
      levels = c("Adelie", "Chinstrap", "Gentoo"),
      class = "factor"
    ),
    island = structure(
      integers("
        3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 1 1 1 1 1 1
        1 1 1 1 1 1 1 1 1 1 1 1 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 1 1 1 1 1 1 1 1 1 1 1 1
        1 1 1 1 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 2 2
        2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
        2 2 2 2 2 2 2 2
      "),
      levels = c("Biscoe", "Dream", "Torgersen"),
      class = "factor"
    ),
    bill_len = numbers("
      39.1 39.5 40.3 NA 36.7 39.3 38.9 39.2 34.1 42 37.8 37.8 41.1 38.6 34.6 36.6 38.7 42.5 34.4 46 37.8 37.7 35.9 38.2
      38.8 35.3 40.6 40.5 37.9 40.5 39.5 37.2 39.5 40.9 36.4 39.2 38.8 42.2 37.6 39.8 36.5 40.8 36 44.1 37 39.6 41.1
      37.5 36 42.3 39.6 40.1 35 42 34.5 41.4 39 40.6 36.5 37.6 35.7 41.3 37.6 41.1 36.4 41.6 35.5 41.1 35.9 41.8 33.5
      39.7 39.6 45.8 35.5 42.8 40.9 37.2 36.2 42.1 34.6 42.9 36.7 35.1 37.3 41.3 36.3 36.9 38.3 38.9 35.7 41.1 34 39.6
      36.2 40.8 38.1 40.3 33.1 43.2 35 41 37.7 37.8 37.9 39.7 38.6 38.2 38.1 43.2 38.1 45.6 39.7 42.2 39.6 42.7 38.6
      37.3 35.7 41.1 36.2 37.7 40.2 41.4 35.2 40.6 38.8 41.5 39 44.1 38.5 43.1 36.8 37.5 38.1 41.1 35.6 40.2 37 39.7
      40.2 40.6 32.1 40.7 37.3 39 39.2 36.6 36 37.8 36 41.5 46.1 50 48.7 50 47.6 46.5 45.4 46.7 43.3 46.8 40.9 49 45.5
      48.4 45.8 49.3 42 49.2 46.2 48.7 50.2 45.1 46.5 46.3 42.9 46.1 44.5 47.8 48.2 50 47.3 42.8 45.1 59.6 49.1 48.4
      42.6 44.4 44 48.7 42.7 49.6 45.3 49.6 50.5 43.6 45.5 50.5 44.9 45.2 46.6 48.5 45.1 50.1 46.5 45 43.8 45.5 43.2
      50.4 45.3 46.2 45.7 54.3 45.8 49.8 46.2 49.5 43.5 50.7 47.7 46.4 48.2 46.5 46.4 48.6 47.5 51.1 45.2 45.2 49.1 52.5
      47.4 50 44.9 50.8 43.4 51.3 47.5 52.1 47.5 52.2 45.5 49.5 44.5 50.8 49.4 46.9 48.4 51.1 48.5 55.9 47.2 49.1 47.3
      46.8 41.7 53.4 43.3 48.1 50.5 49.8 43.5 51.5 46.2 55.1 44.5 48.8 47.2 NA 46.8 50.4 45.2 49.9 46.5 50 51.3 45.4
      52.7 45.2 46.1 51.3 46 51.3 46.6 51.7 47 52 45.9 50.5 50.3 58 46.4 49.2 42.4 48.5 43.2 50.6 46.7 52 50.5 49.5 46.4
      52.8 40.9 54.2 42.5 51 49.7 47.5 47.6 52 46.9 53.5 49 46.2 50.9 45.5 50.9 50.8 50.1 49 51.5 49.8 48.1 51.4 45.7
      50.7 42.5 52.2 45.2 49.3 50.2 45.6 51.9 46.8 45.7 55.8 43.5 49.6 50.8 50.2
    "),
    bill_dep = numbers("
      18.7 17.4 18 NA 19.3 20.6 17.8 19.6 18.1 20.2 17.1 17.3 17.6 21.2 21.1 17.8 19 20.7 18.4 21.5 18.3 18.7 19.2 18.1
      17.2 18.9 18.6 17.9 18.6 18.9 16.7 18.1 17.8 18.9 17 21.1 20 18.5 19.3 19.1 18 18.4 18.5 19.7 16.9 18.8 19 18.9
      17.9 21.2 17.7 18.9 17.9 19.5 18.1 18.6 17.5 18.8 16.6 19.1 16.9 21.1 17 18.2 17.1 18 16.2 19.1 16.6 19.4 19 18.4
      17.2 18.9 17.5 18.5 16.8 19.4 16.1 19.1 17.2 17.6 18.8 19.4 17.8 20.3 19.5 18.6 19.2 18.8 18 18.1 17.1 18.1 17.3
      18.9 18.6 18.5 16.1 18.5 17.9 20 16 20 18.6 18.9 17.2 20 17 19 16.5 20.3 17.7 19.5 20.7 18.3 17 20.5 17 18.6 17.2
      19.8 17 18.5 15.9 19 17.6 18.3 17.1 18 17.9 19.2 18.5 18.5 17.6 17.5 17.5 20.1 16.5 17.9 17.1 17.2 15.5 17 16.8
      18.7 18.6 18.4 17.8 18.1 17.1 18.5 13.2 16.3 14.1 15.2 14.5 13.5 14.6 15.3 13.4 15.4 13.7 16.1 13.7 14.6 14.6 15.7
      13.5 15.2 14.5 15.1 14.3 14.5 14.5 15.8 13.1 15.1 14.3 15 14.3 15.3 15.3 14.2 14.5 17 14.8 16.3 13.7 17.3 13.6
      15.7 13.7 16 13.7 15 15.9 13.9 13.9 15.9 13.3 15.8 14.2 14.1 14.4 15 14.4 15.4 13.9 15 14.5 15.3 13.8 14.9 13.9
      15.7 14.2 16.8 14.4 16.2 14.2 15 15 15.6 15.6 14.8 15 16 14.2 16.3 13.8 16.4 14.5 15.6 14.6 15.9 13.8 17.3 14.4
      14.2 14 17 15 17.1 14.5 16.1 14.7 15.7 15.8 14.6 14.4 16.5 15 17 15.5 15 13.8 16.1 14.7 15.8 14 15.1 15.2 15.9
      15.2 16.3 14.1 16 15.7 16.2 13.7 NA 14.3 15.7 14.8 16.1 17.9 19.5 19.2 18.7 19.8 17.8 18.2 18.2 18.9 19.9 17.8
      20.3 17.3 18.1 17.1 19.6 20 17.8 18.6 18.2 17.3 17.5 16.6 19.4 17.9 19 18.4 19 17.8 20 16.6 20.8 16.7 18.8 18.6
      16.8 18.3 20.7 16.6 19.9 19.5 17.5 19.1 17 17.9 18.5 17.9 19.6 18.7 17.3 16.4 19 17.3 19.7 17.3 18.8 16.6 19.9
      18.8 19.4 19.5 16.5 17 19.8 18.1 18.2 19 18.7
    "),
    flipper_len = integers("
      181 186 195 NA 193 190 181 195 193 190 186 180 182 191 198 185 195 197 184 194 174 180 189 185 180 187 183 187 172
      180 178 178 188 184 195 196 190 180 181 184 182 195 186 196 185 190 182 179 190 191 186 188 190 200 187 191 186
      193 181 194 185 195 185 192 184 192 195 188 190 198 190 190 196 197 190 195 191 184 187 195 189 196 187 193 191
      194 190 189 189 190 202 205 185 186 187 208 190 196 178 192 192 203 183 190 193 184 199 190 181 197 198 191 193
      197 191 196 188 199 189 189 187 198 176 202 186 199 191 195 191 210 190 197 193 199 187 190 191 200 185 193 193
      187 188 190 192 185 190 184 195 193 187 201 211 230 210 218 215 210 211 219 209 215 214 216 214 213 210 217 210
      221 209 222 218 215 213 215 215 215 216 215 210 220 222 209 207 230 220 220 213 219 208 208 208 225 210 216 222
      217 210 225 213 215 210 220 210 225 217 220 208 220 208 224 208 221 214 231 219 230 214 229 220 223 216 221 221
      217 216 230 209 220 215 223 212 221 212 224 212 228 218 218 212 230 218 228 212 224 214 226 216 222 203 225 219
      228 215 228 216 215 210 219 208 209 216 229 213 230 217 230 217 222 214 NA 215 222 212 213 192 196 193 188 197 198
      178 197 195 198 193 194 185 201 190 201 197 181 190 195 181 191 187 193 195 197 200 200 191 205 187 201 187 203
      195 199 195 210 192 205 210 187 196 196 196 201 190 212 187 198 199 201 193 203 187 197 191 203 202 194 206 189
      195 207 202 193 210 198
    "),
    body_mass = integers("
      3750 3800 3250 NA 3450 3650 3625 4675 3475 4250 3300 3700 3200 3800 4400 3700 3450 4500 3325 4200 3400 3600 3800
      3950 3800 3800 3550 3200 3150 3950 3250 3900 3300 3900 3325 4150 3950 3550 3300 4650 3150 3900 3100 4400 3000 4600
      3425 2975 3450 4150 3500 4300 3450 4050 2900 3700 3550 3800 2850 3750 3150 4400 3600 4050 2850 3950 3350 4100 3050
      4450 3600 3900 3550 4150 3700 4250 3700 3900 3550 4000 3200 4700 3800 4200 3350 3550 3800 3500 3950 3600 3550 4300
      3400 4450 3300 4300 3700 4350 2900 4100 3725 4725 3075 4250 2925 3550 3750 3900 3175 4775 3825 4600 3200 4275 3900
      4075 2900 3775 3350 3325 3150 3500 3450 3875 3050 4000 3275 4300 3050 4000 3325 3500 3500 4475 3425 3900 3175 3975
      3400 4250 3400 3475 3050 3725 3000 3650 4250 3475 3450 3750 3700 4000 4500 5700 4450 5700 5400 4550 4800 5200 4400
      5150 4650 5550 4650 5850 4200 5850 4150 6300 4800 5350 5700 5000 4400 5050 5000 5100 4100 5650 4600 5550 5250 4700
      5050 6050 5150 5400 4950 5250 4350 5350 3950 5700 4300 4750 5550 4900 4200 5400 5100 5300 4850 5300 4400 5000 4900
      5050 4300 5000 4450 5550 4200 5300 4400 5650 4700 5700 4650 5800 4700 5550 4750 5000 5100 5200 4700 5800 4600 6000
      4750 5950 4625 5450 4725 5350 4750 5600 4600 5300 4875 5550 4950 5400 4750 5650 4850 5200 4925 4875 4625 5250 4850
      5600 4975 5500 4725 5500 4700 5500 4575 5500 5000 5950 4650 5500 4375 5850 4875 6000 4925 NA 4850 5750 5200 5400
      3500 3900 3650 3525 3725 3950 3250 3750 4150 3700 3800 3775 3700 4050 3575 4050 3300 3700 3450 4400 3600 3400 2900
      3800 3300 4150 3400 3800 3700 4550 3200 4300 3350 4100 3600 3900 3850 4800 2700 4500 3950 3650 3550 3500 3675 4450
      3400 4300 3250 3675 3325 3950 3600 4050 3350 3450 3250 4050 3800 3525 3950 3650 3650 4000 3400 3775 4100 3775
    "),
    sex = structure(
      integers("
        2 1 1 NA 1 2 1 2 NA NA NA NA 1 2 2 1 1 2 1 2 1 2 1 2 2 1 2 1 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 1 2 2 NA 1 2 1 2 1
        2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 2 1 2 1 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1
        2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 1
        2 1 2 1 2 1 2 2 1 1 2 1 2 NA 2 1 2 2 1 1 2 1 2 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 NA 2
        1 2 1 2 2 1 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 NA 2 1 2 1 2 1 2 1 2 1 2 NA 2 1 NA 1 2 1
        2 1 2 2 1 2 1 1 2 1 2 1 2 1 2 1 2 2 1 1 2 1 2 1 2 1 2 1 2 1 2 1 2 1 2 2 1 1 2 1 2 2 1 2 1 1 2 1 2 2 1 1 2 1 2 1
        2 1 2 2 1 2 1 1 2 1 2 2 1
      "),
      levels = c("female", "male"),
      class = "factor"
    ),
    year = integers("
      2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007
      2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007
      2007 2007 2007 2007 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008
      2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008
      2008 2008 2008 2008 2008 2008 2008 2008 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009
      2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009
      2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2007 2007 2007 2007 2007 2007 2007 2007 2007
      2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007
      2007 2007 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008
      2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008
      2008 2008 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009
      2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009
      2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007 2007
      2007 2007 2007 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2008 2009 2009
      2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009 2009
    ")
  ),
  row.names = integers("NA -344"),
  class = "data.frame"
)

penguins_raw <- structure(
  list(
    studyName = c(
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708", "PAL0708",
      "PAL0708", "PAL0708", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809", "PAL0809",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910", "PAL0910",
      "PAL0910", "PAL0910", "PAL0910", "PAL0910"
    ),
    `Sample Number` = numbers("
      1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41
      42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79
      80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112
      113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140
      141 142 143 144 145 146 147 148 149 150 151 152 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25
      26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63
      64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100
      101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 1 2 3 4 5 6 7 8 9
      10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
      48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68
    "),
    Species = c(
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)",
      "Adelie Penguin (Pygoscelis adeliae)", "Adelie Penguin (Pygoscelis adeliae)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)", "Gentoo penguin (Pygoscelis papua)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)",
      "Chinstrap penguin (Pygoscelis antarctica)", "Chinstrap penguin (Pygoscelis antarctica)"
    ),
    Region = c(
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers", "Anvers",
      "Anvers", "Anvers", "Anvers"
    ),
    Island = c(
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen", "Torgersen",
      "Torgersen", "Torgersen", "Torgersen", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe", "Biscoe",
      "Biscoe", "Biscoe", "Biscoe", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream",
      "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream", "Dream"
    ),
    Stage = c(
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage",
      "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage", "Adult, 1 Egg Stage"
    ),
    `Individual ID` = c(
      "N1A1", "N1A2", "N2A1", "N2A2", "N3A1", "N3A2", "N4A1", "N4A2", "N5A1", "N5A2", "N6A1", "N6A2", "N7A1", "N7A2",
      "N8A1", "N8A2", "N9A1", "N9A2", "N10A1", "N10A2", "N11A1", "N11A2", "N12A1", "N12A2", "N13A1", "N13A2", "N17A1",
      "N17A2", "N18A1", "N18A2", "N21A1", "N21A2", "N22A1", "N22A2", "N23A1", "N23A2", "N24A1", "N24A2", "N25A1",
      "N25A2", "N26A1", "N26A2", "N27A1", "N27A2", "N28A1", "N28A2", "N29A1", "N29A2", "N30A1", "N30A2", "N21A1",
      "N21A2", "N22A1", "N22A2", "N23A1", "N23A2", "N24A1", "N24A2", "N25A1", "N25A2", "N27A1", "N27A2", "N28A1",
      "N28A2", "N29A1", "N29A2", "N30A1", "N30A2", "N32A1", "N32A2", "N34A1", "N34A2", "N35A1", "N35A2", "N36A1",
      "N36A2", "N37A1", "N37A2", "N38A1", "N38A2", "N39A1", "N39A2", "N40A1", "N40A2", "N41A1", "N41A2", "N42A1",
      "N42A2", "N44A1", "N44A2", "N45A1", "N45A2", "N46A1", "N46A2", "N48A1", "N48A2", "N49A1", "N49A2", "N50A1",
      "N50A2", "N47A1", "N47A2", "N49A1", "N49A2", "N51A1", "N51A2", "N53A1", "N53A2", "N55A1", "N55A2", "N58A1",
      "N58A2", "N60A1", "N60A2", "N61A1", "N61A2", "N63A1", "N63A2", "N64A1", "N64A2", "N66A1", "N66A2", "N67A1",
      "N67A2", "N69A1", "N69A2", "N71A1", "N71A2", "N72A1", "N72A2", "N73A1", "N73A2", "N76A1", "N76A2", "N77A1",
      "N77A2", "N78A1", "N78A2", "N79A1", "N79A2", "N80A1", "N80A2", "N81A1", "N81A2", "N82A1", "N82A2", "N83A1",
      "N83A2", "N84A1", "N84A2", "N85A1", "N85A2", "N31A1", "N31A2", "N32A1", "N32A2", "N33A1", "N33A2", "N34A1",
      "N34A2", "N35A1", "N35A2", "N36A1", "N36A2", "N37A1", "N37A2", "N38A1", "N38A2", "N39A1", "N39A2", "N40A1",
      "N40A2", "N41A1", "N41A2", "N42A1", "N42A2", "N44A1", "N44A2", "N46A1", "N46A2", "N47A1", "N47A2", "N50A1",
      "N50A2", "N56A1", "N56A2", "N2A1", "N2A2", "N4A1", "N4A2", "N5A1", "N5A2", "N6A1", "N6A2", "N7A1", "N7A2", "N8A1",
      "N8A2", "N11A1", "N11A2", "N12A1", "N12A2", "N13A1", "N13A2", "N14A1", "N14A2", "N15A1", "N15A2", "N16A1",
      "N16A2", "N17A1", "N17A2", "N18A1", "N18A2", "N19A1", "N19A2", "N20A1", "N20A2", "N51A1", "N51A2", "N53A1",
      "N53A2", "N54A1", "N54A2", "N55A1", "N55A2", "N56A1", "N56A2", "N58A1", "N58A2", "N60A1", "N60A2", "N1A1", "N1A2",
      "N6A1", "N6A2", "N8A1", "N8A2", "N13A1", "N13A2", "N14A1", "N14A2", "N15A1", "N15A2", "N18A1", "N18A2", "N19A1",
      "N19A2", "N20A1", "N20A2", "N21A1", "N21A2", "N22A1", "N22A2", "N23A1", "N23A2", "N24A1", "N24A2", "N28A1",
      "N28A2", "N29A1", "N29A2", "N32A1", "N32A2", "N34A1", "N34A2", "N35A1", "N35A2", "N36A1", "N36A2", "N38A1",
      "N38A2", "N39A1", "N39A2", "N43A1", "N43A2", "N61A1", "N61A2", "N62A1", "N62A2", "N64A1", "N64A2", "N66A1",
      "N66A2", "N67A1", "N67A2", "N68A1", "N68A2", "N69A1", "N69A2", "N70A1", "N70A2", "N71A1", "N71A2", "N72A1",
      "N72A2", "N73A1", "N73A2", "N85A1", "N85A2", "N89A1", "N89A2", "N61A1", "N61A2", "N62A1", "N62A2", "N63A1",
      "N63A2", "N65A1", "N65A2", "N67A1", "N67A2", "N69A1", "N69A2", "N72A1", "N72A2", "N74A1", "N74A2", "N75A1",
      "N75A2", "N86A1", "N86A2", "N87A1", "N87A2", "N88A1", "N88A2", "N90A1", "N90A2", "N92A1", "N92A2", "N93A1",
      "N93A2", "N94A1", "N94A2", "N95A1", "N95A2", "N96A1", "N96A2", "N98A1", "N98A2", "N99A1", "N99A2", "N100A1",
      "N100A2"
    ),
    `Clutch Completion` = c(
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No",
      "No", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes",
      "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "No", "No", "No", "No", "No", "No", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "No", "No", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes", "Yes",
      "Yes", "Yes", "No", "No", "Yes", "Yes"
    ),
    `Date Egg` = structure(
      numbers("
        13828 13828 13833 13833 13833 13833 13832 13832 13826 13826 13826 13826 13832 13832 13833 13833 13829 13829
        13833 13833 13829 13829 13829 13829 13827 13827 13829 13829 13827 13827 13826 13826 13826 13826 13833 13833
        13833 13833 13830 13830 13833 13833 13836 13836 13833 13833 13830 13830 13830 13830 14189 14189 14192 14192
        14192 14192 14198 14198 14198 14198 14196 14196 14196 14196 14196 14196 14189 14189 14194 14194 14197 14197
        14194 14194 14191 14191 14189 14189 14192 14192 14185 14185 14190 14190 14200 14200 14191 14191 14191 14191
        14197 14197 14188 14188 14200 14200 14191 14191 14193 14193 14557 14557 14563 14563 14563 14563 14563 14563
        14568 14568 14560 14560 14563 14563 14565 14565 14566 14566 14570 14570 14565 14565 14564 14564 14566 14566
        14569 14569 14566 14566 14571 14571 14558 14558 14561 14561 14564 14564 14564 14564 14562 14562 14564 14564
        14564 14564 14561 14561 14565 14565 14565 14565 13844 13844 13844 13844 13835 13835 13844 13844 13844 13844
        13844 13844 13846 13846 13850 13850 13844 13844 13844 13844 13844 13844 13844 13844 13846 13846 13846 13846
        13846 13846 13846 13846 13850 13850 14196 14196 14185 14185 14192 14192 14187 14187 14187 14187 14186 14186
        14192 14192 14185 14185 14187 14187 14187 14187 14187 14187 14186 14186 14189 14189 14186 14186 14196 14196
        14187 14187 14192 14192 14196 14196 14186 14186 14192 14192 14189 14189 14189 14189 14192 14192 14566 14566
        14563 14563 14570 14570 14568 14568 14573 14573 14573 14573 14579 14579 14575 14575 14566 14566 14566 14566
        14570 14570 14566 14566 14579 14579 14558 14558 14557 14557 14568 14568 14575 14575 14573 14573 14579 14579
        14579 14579 14570 14570 14570 14570 13836 13836 13843 13843 13838 13838 13845 13845 13838 13838 13845 13845
        13843 13843 13839 13839 13847 13847 13847 13847 13850 13850 13845 13845 13845 13845 14208 14208 14197 14197
        14207 14207 14207 14207 14208 14208 14197 14197 14207 14207 14207 14207 14197 14197 14565 14565 14575 14575
        14571 14571 14569 14569 14571 14571 14575 14575 14569 14569 14569 14569 14575 14575 14567 14567 14569 14569
        14569 14569
      "),
      class = "Date"
    ),
    `Culmen Length (mm)` = numbers("
      39.1 39.5 40.3 NA 36.7 39.3 38.9 39.2 34.1 42 37.8 37.8 41.1 38.6 34.6 36.6 38.7 42.5 34.4 46 37.8 37.7 35.9 38.2
      38.8 35.3 40.6 40.5 37.9 40.5 39.5 37.2 39.5 40.9 36.4 39.2 38.8 42.2 37.6 39.8 36.5 40.8 36 44.1 37 39.6 41.1
      37.5 36 42.3 39.6 40.1 35 42 34.5 41.4 39 40.6 36.5 37.6 35.7 41.3 37.6 41.1 36.4 41.6 35.5 41.1 35.9 41.8 33.5
      39.7 39.6 45.8 35.5 42.8 40.9 37.2 36.2 42.1 34.6 42.9 36.7 35.1 37.3 41.3 36.3 36.9 38.3 38.9 35.7 41.1 34 39.6
      36.2 40.8 38.1 40.3 33.1 43.2 35 41 37.7 37.8 37.9 39.7 38.6 38.2 38.1 43.2 38.1 45.6 39.7 42.2 39.6 42.7 38.6
      37.3 35.7 41.1 36.2 37.7 40.2 41.4 35.2 40.6 38.8 41.5 39 44.1 38.5 43.1 36.8 37.5 38.1 41.1 35.6 40.2 37 39.7
      40.2 40.6 32.1 40.7 37.3 39 39.2 36.6 36 37.8 36 41.5 46.1 50 48.7 50 47.6 46.5 45.4 46.7 43.3 46.8 40.9 49 45.5
      48.4 45.8 49.3 42 49.2 46.2 48.7 50.2 45.1 46.5 46.3 42.9 46.1 44.5 47.8 48.2 50 47.3 42.8 45.1 59.6 49.1 48.4
      42.6 44.4 44 48.7 42.7 49.6 45.3 49.6 50.5 43.6 45.5 50.5 44.9 45.2 46.6 48.5 45.1 50.1 46.5 45 43.8 45.5 43.2
      50.4 45.3 46.2 45.7 54.3 45.8 49.8 46.2 49.5 43.5 50.7 47.7 46.4 48.2 46.5 46.4 48.6 47.5 51.1 45.2 45.2 49.1 52.5
      47.4 50 44.9 50.8 43.4 51.3 47.5 52.1 47.5 52.2 45.5 49.5 44.5 50.8 49.4 46.9 48.4 51.1 48.5 55.9 47.2 49.1 47.3
      46.8 41.7 53.4 43.3 48.1 50.5 49.8 43.5 51.5 46.2 55.1 44.5 48.8 47.2 NA 46.8 50.4 45.2 49.9 46.5 50 51.3 45.4
      52.7 45.2 46.1 51.3 46 51.3 46.6 51.7 47 52 45.9 50.5 50.3 58 46.4 49.2 42.4 48.5 43.2 50.6 46.7 52 50.5 49.5 46.4
      52.8 40.9 54.2 42.5 51 49.7 47.5 47.6 52 46.9 53.5 49 46.2 50.9 45.5 50.9 50.8 50.1 49 51.5 49.8 48.1 51.4 45.7
      50.7 42.5 52.2 45.2 49.3 50.2 45.6 51.9 46.8 45.7 55.8 43.5 49.6 50.8 50.2
    "),
    `Culmen Depth (mm)` = numbers("
      18.7 17.4 18 NA 19.3 20.6 17.8 19.6 18.1 20.2 17.1 17.3 17.6 21.2 21.1 17.8 19 20.7 18.4 21.5 18.3 18.7 19.2 18.1
      17.2 18.9 18.6 17.9 18.6 18.9 16.7 18.1 17.8 18.9 17 21.1 20 18.5 19.3 19.1 18 18.4 18.5 19.7 16.9 18.8 19 18.9
      17.9 21.2 17.7 18.9 17.9 19.5 18.1 18.6 17.5 18.8 16.6 19.1 16.9 21.1 17 18.2 17.1 18 16.2 19.1 16.6 19.4 19 18.4
      17.2 18.9 17.5 18.5 16.8 19.4 16.1 19.1 17.2 17.6 18.8 19.4 17.8 20.3 19.5 18.6 19.2 18.8 18 18.1 17.1 18.1 17.3
      18.9 18.6 18.5 16.1 18.5 17.9 20 16 20 18.6 18.9 17.2 20 17 19 16.5 20.3 17.7 19.5 20.7 18.3 17 20.5 17 18.6 17.2
      19.8 17 18.5 15.9 19 17.6 18.3 17.1 18 17.9 19.2 18.5 18.5 17.6 17.5 17.5 20.1 16.5 17.9 17.1 17.2 15.5 17 16.8
      18.7 18.6 18.4 17.8 18.1 17.1 18.5 13.2 16.3 14.1 15.2 14.5 13.5 14.6 15.3 13.4 15.4 13.7 16.1 13.7 14.6 14.6 15.7
      13.5 15.2 14.5 15.1 14.3 14.5 14.5 15.8 13.1 15.1 14.3 15 14.3 15.3 15.3 14.2 14.5 17 14.8 16.3 13.7 17.3 13.6
      15.7 13.7 16 13.7 15 15.9 13.9 13.9 15.9 13.3 15.8 14.2 14.1 14.4 15 14.4 15.4 13.9 15 14.5 15.3 13.8 14.9 13.9
      15.7 14.2 16.8 14.4 16.2 14.2 15 15 15.6 15.6 14.8 15 16 14.2 16.3 13.8 16.4 14.5 15.6 14.6 15.9 13.8 17.3 14.4
      14.2 14 17 15 17.1 14.5 16.1 14.7 15.7 15.8 14.6 14.4 16.5 15 17 15.5 15 13.8 16.1 14.7 15.8 14 15.1 15.2 15.9
      15.2 16.3 14.1 16 15.7 16.2 13.7 NA 14.3 15.7 14.8 16.1 17.9 19.5 19.2 18.7 19.8 17.8 18.2 18.2 18.9 19.9 17.8
      20.3 17.3 18.1 17.1 19.6 20 17.8 18.6 18.2 17.3 17.5 16.6 19.4 17.9 19 18.4 19 17.8 20 16.6 20.8 16.7 18.8 18.6
      16.8 18.3 20.7 16.6 19.9 19.5 17.5 19.1 17 17.9 18.5 17.9 19.6 18.7 17.3 16.4 19 17.3 19.7 17.3 18.8 16.6 19.9
      18.8 19.4 19.5 16.5 17 19.8 18.1 18.2 19 18.7
    "),
    `Flipper Length (mm)` = numbers("
      181 186 195 NA 193 190 181 195 193 190 186 180 182 191 198 185 195 197 184 194 174 180 189 185 180 187 183 187 172
      180 178 178 188 184 195 196 190 180 181 184 182 195 186 196 185 190 182 179 190 191 186 188 190 200 187 191 186
      193 181 194 185 195 185 192 184 192 195 188 190 198 190 190 196 197 190 195 191 184 187 195 189 196 187 193 191
      194 190 189 189 190 202 205 185 186 187 208 190 196 178 192 192 203 183 190 193 184 199 190 181 197 198 191 193
      197 191 196 188 199 189 189 187 198 176 202 186 199 191 195 191 210 190 197 193 199 187 190 191 200 185 193 193
      187 188 190 192 185 190 184 195 193 187 201 211 230 210 218 215 210 211 219 209 215 214 216 214 213 210 217 210
      221 209 222 218 215 213 215 215 215 216 215 210 220 222 209 207 230 220 220 213 219 208 208 208 225 210 216 222
      217 210 225 213 215 210 220 210 225 217 220 208 220 208 224 208 221 214 231 219 230 214 229 220 223 216 221 221
      217 216 230 209 220 215 223 212 221 212 224 212 228 218 218 212 230 218 228 212 224 214 226 216 222 203 225 219
      228 215 228 216 215 210 219 208 209 216 229 213 230 217 230 217 222 214 NA 215 222 212 213 192 196 193 188 197 198
      178 197 195 198 193 194 185 201 190 201 197 181 190 195 181 191 187 193 195 197 200 200 191 205 187 201 187 203
      195 199 195 210 192 205 210 187 196 196 196 201 190 212 187 198 199 201 193 203 187 197 191 203 202 194 206 189
      195 207 202 193 210 198
    "),
    `Body Mass (g)` = numbers("
      3750 3800 3250 NA 3450 3650 3625 4675 3475 4250 3300 3700 3200 3800 4400 3700 3450 4500 3325 4200 3400 3600 3800
      3950 3800 3800 3550 3200 3150 3950 3250 3900 3300 3900 3325 4150 3950 3550 3300 4650 3150 3900 3100 4400 3000 4600
      3425 2975 3450 4150 3500 4300 3450 4050 2900 3700 3550 3800 2850 3750 3150 4400 3600 4050 2850 3950 3350 4100 3050
      4450 3600 3900 3550 4150 3700 4250 3700 3900 3550 4000 3200 4700 3800 4200 3350 3550 3800 3500 3950 3600 3550 4300
      3400 4450 3300 4300 3700 4350 2900 4100 3725 4725 3075 4250 2925 3550 3750 3900 3175 4775 3825 4600 3200 4275 3900
      4075 2900 3775 3350 3325 3150 3500 3450 3875 3050 4000 3275 4300 3050 4000 3325 3500 3500 4475 3425 3900 3175 3975
      3400 4250 3400 3475 3050 3725 3000 3650 4250 3475 3450 3750 3700 4000 4500 5700 4450 5700 5400 4550 4800 5200 4400
      5150 4650 5550 4650 5850 4200 5850 4150 6300 4800 5350 5700 5000 4400 5050 5000 5100 4100 5650 4600 5550 5250 4700
      5050 6050 5150 5400 4950 5250 4350 5350 3950 5700 4300 4750 5550 4900 4200 5400 5100 5300 4850 5300 4400 5000 4900
      5050 4300 5000 4450 5550 4200 5300 4400 5650 4700 5700 4650 5800 4700 5550 4750 5000 5100 5200 4700 5800 4600 6000
      4750 5950 4625 5450 4725 5350 4750 5600 4600 5300 4875 5550 4950 5400 4750 5650 4850 5200 4925 4875 4625 5250 4850
      5600 4975 5500 4725 5500 4700 5500 4575 5500 5000 5950 4650 5500 4375 5850 4875 6000 4925 NA 4850 5750 5200 5400
      3500 3900 3650 3525 3725 3950 3250 3750 4150 3700 3800 3775 3700 4050 3575 4050 3300 3700 3450 4400 3600 3400 2900
      3800 3300 4150 3400 3800 3700 4550 3200 4300 3350 4100 3600 3900 3850 4800 2700 4500 3950 3650 3550 3500 3675 4450
      3400 4300 3250 3675 3325 3950 3600 4050 3350 3450 3250 4050 3800 3525 3950 3650 3650 4000 3400 3775 4100 3775
    "),
    Sex = c(
      "MALE", "FEMALE", "FEMALE", NA, "FEMALE", "MALE", "FEMALE", "MALE", NA, NA, NA, NA, "FEMALE", "MALE", "MALE",
      "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE",
      "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", NA, "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE",
      "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", NA, "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE",
      "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE",
      "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE",
      "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", NA, "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", NA, "MALE", "FEMALE",
      "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", NA, "MALE", "FEMALE", NA,
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "MALE", "FEMALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "MALE", "FEMALE",
      "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "FEMALE", "MALE",
      "FEMALE", "MALE", "MALE", "FEMALE", "MALE", "FEMALE", "FEMALE", "MALE", "FEMALE", "MALE", "MALE", "FEMALE"
    ),
    `Delta 15 N (o/oo)` = numbers("
      NA 8.94956 8.36821 NA 8.76651 8.66496 9.18718 9.4606 NA 9.13362 8.63243 NA NA NA 8.55583 NA 9.18528 8.67538
      8.47827 9.11616 8.73762 8.66271 9.22286 8.43423 9.63954 9.21292 8.93997 8.08138 8.38404 8.90027 9.69756 9.72764
      9.66523 8.79665 9.17847 9.15308 9.18985 8.04787 9.41131 NA 9.68933 NA 9.50772 9.2372 9.36392 9.49106 NA NA 9.51784
      8.87988 8.46616 8.51362 8.19539 8.48095 8.41837 8.35396 8.57199 8.56674 9.07878 9.108 8.96472 8.74802 8.58063
      8.62264 8.62623 8.85562 8.56192 8.71078 8.47781 8.86853 7.88863 9.29808 8.33524 8.18658 8.70642 8.2993 8.47257
      8.3554 7.82381 9.05736 7.69778 8.63259 7.88494 8.90002 8.32718 9.14863 8.57087 8.59147 9.07826 8.36936 8.46531
      8.77018 8.01485 8.49915 8.90723 8.48204 8.10277 8.39459 9.04218 8.97025 8.84451 9.01079 9.2151 9.51929 9.02642
      8.85699 8.77322 9.59245 9.79532 9.31735 8.43951 8.65466 9.02657 8.80186 8.80967 8.91434 9.18021 9.49645 8.96436
      9.32277 9.04296 9.11066 9.30722 9.59462 8.81668 9.22537 8.88098 8.52566 9.19031 9.10702 8.9846 8.86495 8.98705
      8.56708 8.717 8.94365 8.75984 8.95998 8.61651 9.25769 9.2881 9.23408 8.79787 9.05674 9.06829 9.22033 9.11006
      8.68744 8.94332 8.97533 8.93465 8.8964 7.993 8.14756 8.14705 8.2554 8.2345 7.9953 8.24515 8.22673 8.13643 8.1631
      8.19579 8.10417 7.77672 7.8208 7.79958 8.07137 7.63884 8.27376 7.84057 7.96491 7.8962 7.6322 7.90436 7.90971
      7.68528 7.83733 7.96621 7.92358 7.6887 8.30515 NA 7.63452 7.97408 7.76843 7.89744 8.03659 7.96935 8.13746 8.01979
      8.14776 8.14567 8.38324 8.37615 8.26548 8.46894 8.27141 8.47829 8.65803 8.45167 8.55868 8.38289 8.39867 8.51951
      8.50153 8.48789 8.63488 8.58319 8.63604 8.48367 8.74647 8.65015 8.60092 8.6287 8.49662 8.60447 8.47067 8.24253
      8.49854 8.64931 8.63551 8.53018 8.35078 8.24651 8.58487 8.47938 8.5964 8.39299 8.40327 8.24694 8.19749 8.35802
      8.28601 8.19101 8.20042 8.11238 8.27428 8.23468 8.15426 8.12691 8.27595 8.29671 8.36701 8.15566 8.83352 8.20106
      8.27102 8.03624 7.8881 8.16582 8.2066 8.10231 8.3118 8.30817 8.65914 8.25818 8.32359 8.12311 8.41017 8.4207
      8.45738 8.24691 8.29226 8.21634 8.78557 8.30231 8.08354 8.04111 8.33825 7.99184 NA 8.41151 8.30166 8.24246 8.3639
      9.03935 8.92069 9.29078 8.64701 9.00642 8.88942 8.85664 8.63701 8.47173 8.79581 8.95063 8.68747 8.72037 9.0233
      9.12277 9.8059 10.02019 9.14382 9.32105 9.27158 9.35138 9.42666 9.35416 9.28153 9.74144 9.36799 8.9399 9.63074
      9.37369 9.25177 9.08458 9.49283 9.36668 9.23196 9.75486 9.07825 8.83502 9.43146 9.80589 10.02544 9.53262 9.61734
      10.02372 9.36493 9.43684 9.45827 9.46819 9.34089 9.6895 9.32169 9.46929 9.43782 9.415 9.93727 9.56534 9.77528
      9.62357 9.88809 9.74492 9.46985 NA 9.65061 9.26715 9.70465 9.37608 9.4618 9.98044 9.39305
    "),
    `Delta 13 C (o/oo)` = numbers("
      NA -24.69454 -25.33302 NA -25.32426 -25.29805 -25.21799 -24.89958 NA -25.09368 -25.21315 NA NA NA -25.22588 NA
      -25.06691 -25.13993 -25.23319 -24.77227 -25.09383 -25.0639 -25.03474 -25.22664 -25.29856 -24.3613 -25.36288
      -25.49448 -25.19837 -25.11609 -25.11223 -25.0102 -25.0602 -25.14591 -25.23061 -25.03469 -25.12255 -25.49523
      -25.04169 NA -24.4228 NA -25.03492 -24.52698 -25.01745 -24.10255 NA NA -25.07683 -25.18543 -26.12989 -26.55602
      -26.17213 -26.3146 -26.54718 -26.27853 -26.07188 -25.98843 -25.88156 -25.89677 -26.40943 -26.37809 -26.21569
      -26.60023 -26.1165 -26.09294 -25.95541 -25.81012 -26.07821 -26.06209 -26.63085 -25.23453 -26.55351 -26.45978
      -26.15003 -26.38986 -26.02002 -26.44787 -26.51382 -25.81513 -26.5387 -26.23027 -26.24837 -26.46254 -26.38396
      -26.09635 -26.22227 -26.08165 -26.12417 -26.11199 -26.05621 -25.83352 -26.69543 -26.42406 -26.30037 -26.57941
      -26.50086 -26.01152 -26.15775 -26.03679 -26.28055 -26.38085 -26.2253 -25.69199 -25.86482 -25.80208 -26.48973
      -25.70711 -25.27385 -25.45171 -26.57563 -26.32909 -26.06203 -26.41218 -26.78958 -26.42018 -25.77264 -26.36678
      -23.90309 -26.09989 -26.19444 -26.42563 -25.61039 -25.42621 -25.95399 -25.60826 -25.89741 -26.0245 -25.73722
      -26.01363 -25.57956 -26.1396 -25.57647 -26.49288 -25.77951 -26.06943 -25.97696 -26.32601 -26.07021 -25.88798
      -25.54976 -26.01549 -26.61075 -25.79529 -25.85203 -26.03442 -25.79549 -25.8306 -25.79189 -26.03495 -26.07081
      -26.06967 -25.5139 -25.39369 -25.46172 -25.40075 -25.54456 -25.32829 -25.46782 -25.4276 -25.32176 -25.38017
      -25.3933 -25.50562 -25.4168 -25.48025 -25.62618 -25.52473 -25.52627 -25.00169 -25.37899 -25.39587 -25.37746
      -25.46569 -25.3947 -25.38157 -25.39181 -25.42826 -25.69327 -25.48383 -25.50811 -25.19017 NA -25.46327 -25.53768
      -25.6821 -26.63405 -26.86127 -26.70968 -26.79093 -26.68311 -26.84506 -26.59467 -26.84272 -26.72791 -26.7699
      -26.60436 -26.7765 -26.61788 -26.57585 -26.89644 -26.67799 -26.86352 -26.79358 -27.01854 -26.61414 -26.83006
      -26.75621 -26.84415 -26.7489 -26.86485 -26.79846 -26.79053 -26.84374 -26.60484 -26.84166 -26.61601 -26.69166
      -26.8154 -26.74809 -26.68867 -26.74249 -26.72751 -26.70783 -26.66958 -26.5929 -26.9547 -26.71199 -26.78733
      -26.76821 -26.65359 -26.65931 -26.2766 -26.27573 -26.24369 -26.39677 -26.20372 -26.30019 -26.18599 -26.3433
      -26.23613 -26.11657 -26.08547 -25.89834 -26.22848 -25.69195 -26.16524 -26.11244 -26.06594 -26.04726 -26.13971
      -26.36863 -26.18763 -26.35425 -26.21651 -25.79203 -26.23886 -26.05756 -26.44815 -26.33867 -26.38092 -26.22664
      -26.18466 -26.21019 -26.11046 -25.76147 -25.96013 -26.18161 -26.18444 -25.88547 -26.20538 NA -26.13832 -26.04117
      -26.11969 -26.15531 -24.30229 -24.23592 -24.7557 -24.62717 -24.61867 -24.49433 -24.55644 -24.84059 -24.29229
      -24.36088 -24.59897 -24.38751 -24.80526 -24.38933 -24.90024 -24.7294 -24.54704 -24.57994 -24.64162 -24.64335
      -24.6879 -24.26375 -25.01185 -24.97134 -24.59467 -24.47142 -23.89017 -24.34684 -24.52896 -24.69638 -24.54903
      -24.59996 -24.45195 -24.17282 -24.31198 -25.1455 -24.65859 -24.6844 -24.73735 -24.90816 -24.66867 -24.66188
      -24.86594 -24.66259 -24.16566 -24.35575 -24.45721 -24.45189 -24.43062 -24.41562 -24.48403 -24.36202 -24.805
      -24.59066 -24.60882 -24.56481 -24.78984 -24.59513 -24.404 -24.65786 -23.78767 -24.48153 -24.31912 -24.53494
      -24.40753 -24.70615 -24.68741 -24.25255
    "),
    Comments = c(
      "Not enough blood for isotopes.", NA, NA, "Adult not sampled.", NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", "No blood sample obtained.", "No blood sample obtained for sexing.",
      "No blood sample obtained for sexing.", "No blood sample obtained.", "Not enough blood for isotopes.",
      "Not enough blood for isotopes.", NA, "Not enough blood for isotopes.", NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA,
      NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch. Not enough blood for isotopes.", NA, "Not enough blood for isotopes.", NA,
      NA, NA, NA, "Not enough blood for isotopes.", "Sexing primers did not amplify. Not enough blood for isotopes.",
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, "Sexing primers did not amplify.", NA, NA, NA,
      "Not enough blood for isotopes.", NA, NA, NA, NA, NA, NA, NA, NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", NA, NA, NA, NA, "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      "Sexing primers did not amplify.", NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, "Sexing primers did not amplify.", NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, "Sexing primers did not amplify.", NA, "Nest never observed with full clutch.",
      "Adult not sampled. Nest never observed with full clutch.", NA, NA, NA, NA,
      "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA,
      NA, NA, "Nest never observed with full clutch.", "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", "Nest never observed with full clutch.",
      "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA, NA, NA,
      NA, NA, "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA, NA, NA, NA, NA,
      NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, NA, "No delta15N data received from lab.", NA, NA, NA,
      "Nest never observed with full clutch.", "Nest never observed with full clutch.", NA, NA
    )
  ),
  row.names = integers("NA -344"),
  class = "data.frame"
)
