# Time zones, strftime and strptime.
source("../fixtures/cases.R")

moment <- as.POSIXct("0099-03-04 05:06:07.891", tz = "UTC")
codes <- c(setdiff(c(letters, LETTERS), c("n", "t")), "%", "OS", "OS3", "Ey", "-d", "_m", "^a", "4Y", "#Z", "10B")
print(setNames(format(moment, paste0("%", codes)), codes))

zones <- c("America/New_York", "Europe/Paris", "Australia/Lord_Howe", "Asia/Kolkata", "JST-9", "AAA3BBB,J60,J300", "no/where")
for (zone in zones) print(format(.POSIXct(c(0, 1e9, 1.6e9, 5e9), zone), "%F %T %Z %z"))

texts <- rbind(
  c("2020-02-28 24:00:00", "%F %T"), c("2020-02-28 24:00:01", "%F %T"), c("2016-12-31 23:59:60", "%F %T"),
  c("2020-02-30", "%F"), c("2020 366", "%Y %j"), c("2020 10 3", "%Y %U %u"), c("2020-3", "%Y-%m"),
  c("1 jan 68 12 AM", "%d %b %y %I %p"), c("1000000", "%s"), c(" 2020- 1- 2x", "%F"), c("2020-01-02 +0130", "%F %z"),
  c("Mon Jan  5 01:02:03 2004", "%c"), c("2020-01-01 1.5e1", "%F %OS")
)
print(format(strptime(texts[, 1], texts[, 2], "UTC"), "%F %H:%M:%OS2 %j"))

spring <- as.POSIXct("2021-03-13 12:00", tz = "America/New_York")
fields <- as.POSIXlt(spring)
fields$mday <- fields$mday + 0:2 * 20L
fields$isdst <- -1L
printed(
  seq(spring, by = "day", length.out = 2), seq(spring, by = "DSTday", length.out = 2), as.POSIXct(fields),
  seq(spring, spring + 9e6, "month"), trunc(spring + 86400, "days"), round(spring, "months"), unclass(fields)$zone,
  cut(spring + 0:3 * 5e5, "week"), cut(as.Date(spring) + 0:3 * 40, "quarter"), cut(spring + 0:2 * 4000, "2 hours"),
  .Date(c(Inf, NA, -1e6)), .Date(numeric()), summary(.Date(c(0, NA, 4))), print(.Date(0:5), max = 2),
  format(.POSIXct(c(0.5, 1.25), "UTC"), digits = 3), rev(range(spring + 0:1)), weekdays(spring), months(spring, TRUE),
  difftime(spring + c(a = 90, b = 7200), spring), ISOdate(2020, 1:2, 31), .leap.seconds[c(1, 27)]
)
