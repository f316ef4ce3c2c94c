# The Sun and the four giant planets, held in matrices that closures update. Size: time steps.

solar_system <- function() {
  days <- 365.24
  mass <- 4 * pi^2 * c(1, 9.547919e-4, 2.858860e-4, 4.366244e-5, 5.151389e-5)
  pos <- rbind(
    c(0, 0, 0),
    c(4.841431, -1.160320, -0.103622),
    c(8.343367, 4.124799, -0.403523),
    c(12.894370, -15.111151, -0.223308),
    c(15.379697, -25.919315, 0.179259)
  )
  vel <- days * rbind(
    c(0, 0, 0),
    c(1.660077e-3, 7.699011e-3, -6.904600e-5),
    c(-2.767425e-3, 4.998528e-3, 2.304173e-5),
    c(2.964601e-3, 2.378472e-3, -2.965896e-5),
    c(2.680678e-3, 1.628242e-3, -9.515923e-5)
  )
  for (k in 1:3) vel[1, k] <- -sum(vel[, k] * mass) / mass[1]
  n <- length(mass)

  advance <- function(dt) {
    for (i in 1:(n - 1)) {
      for (j in (i + 1):n) {
        dx <- pos[i, 1] - pos[j, 1]
        dy <- pos[i, 2] - pos[j, 2]
        dz <- pos[i, 3] - pos[j, 3]
        d2 <- dx^2 + dy^2 + dz^2
        mag <- dt / (d2 * sqrt(d2))
        vel[i, 1] <<- vel[i, 1] - dx * mass[j] * mag
        vel[i, 2] <<- vel[i, 2] - dy * mass[j] * mag
        vel[i, 3] <<- vel[i, 3] - dz * mass[j] * mag
        vel[j, 1] <<- vel[j, 1] + dx * mass[i] * mag
        vel[j, 2] <<- vel[j, 2] + dy * mass[i] * mag
        vel[j, 3] <<- vel[j, 3] + dz * mass[i] * mag
      }
    }
    for (i in seq_len(n)) {
      for (k in 1:3) pos[i, k] <<- pos[i, k] + dt * vel[i, k]
    }
  }

  energy <- function() {
    e <- 0.5 * sum(mass * vel^2)
    for (i in 1:(n - 1)) {
      for (j in (i + 1):n) e <- e - mass[i] * mass[j] / sqrt(sum((pos[i, ] - pos[j, ])^2))
    }
    e
  }

  list(advance = advance, energy = energy)
}

run <- function(steps) {
  system <- solar_system()
  before <- system$energy()
  for (step in 1:steps) system$advance(0.01)
  cat(sprintf("%.8f %.8f\n", before, system$energy()))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 80000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
