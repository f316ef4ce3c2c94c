# Gravity between five bodies, each a list of three-element vectors. Size: time steps.

make_body <- function(k) {
  radius <- 3 * k
  list(
    pos = radius * c(cos(k), sin(k), 0.01),
    vel = if (k == 0) c(0, 0, 0) else sqrt(40 / radius) * c(-sin(k), cos(k), 0),
    mass = if (k == 0) 40 else 0.01 / k
  )
}

advance <- function(bodies, dt) {
  n <- length(bodies)
  for (i in 1:(n - 1)) {
    for (j in (i + 1):n) {
      d <- bodies[[i]]$pos - bodies[[j]]$pos
      pull <- d * dt / sum(d^2)^1.5
      bodies[[i]]$vel <- bodies[[i]]$vel - pull * bodies[[j]]$mass
      bodies[[j]]$vel <- bodies[[j]]$vel + pull * bodies[[i]]$mass
    }
  }
  lapply(bodies, function(body) {
    body$pos <- body$pos + dt * body$vel
    body
  })
}

run <- function(steps) {
  bodies <- lapply(0:4, make_body)
  for (step in 1:steps) bodies <- advance(bodies, 0.01)
  cat(sprintf("%.5f\n", sum(sapply(bodies, function(body) 0.5 * body$mass * sum(body$vel^2)))))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 65000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
