# Makes the reference values in tests/Hindcast.Tests/Baselines/ReferenceTests.cs.
# Run: Rscript tests/references/baselines.R    (needs the fGarch package)
suppressMessages(library(fGarch))
show <- function(name, ...) cat(name, ": ", paste(sprintf("%.9g", c(...)), collapse = ", "), "\n", sep = "")

# Park and Miller's generator and the Box-Muller transform, which the tests repeat.
normals <- function(n) {
  state <- 12345
  uniform <- function() (state <<- (16807 * state) %% 2147483647) / 2147483647
  replicate(n, sqrt(-2 * log(uniform())) * cos(2 * pi * uniform()))
}

# ARMA(2,1) with GARCH(1,1) shocks.
n <- 2000
z <- normals(n)
r <- u <- numeric(n + 2)
h <- 2
for (t in 3:(n + 2)) {
  h <- 0.2 + 0.15 * u[t - 1]^2 + 0.75 * h
  u[t] <- sqrt(h) * z[t - 2]
  r[t] <- 0.1 + 0.5 * r[t - 1] - 0.3 * r[t - 2] + 0.4 * u[t - 1] + u[t]
}
r <- r[-(1:2)]

cat("p, q, intercept: residual variance, next return, intercept, AR, MA\n")
for (o in list(c(0, 0, 1), c(3, 0, 1), c(0, 1, 1), c(0, 4, 1), c(1, 1, 0), c(2, 1, 0), c(2, 1, 1), c(2, 2, 0))) {
  p <- o[1]; q <- o[2]
  fit <- arima(r, c(p, 0, q), include.mean = o[3] == 1, method = "CSS", n.cond = p + q, optim.control = list(reltol = 1e-15, maxit = 2000))
  # What arima calls the intercept is the mean.
  constant <- if (o[3] == 1) coef(fit)[["intercept"]] * (1 - sum(coef(fit)[seq_len(p)])) else 0
  show(toString(o), fit$sigma2, predict(fit)$pred, constant, coef(fit)[seq_len(p + q)])
}

cat("p, shock lags, variance lags: log-likelihood, next standard deviation, intercept, AR, omega, alpha, beta\n")
for (o in list(c(0, 1, 0), c(2, 3, 0), c(2, 9, 0), c(0, 1, 1), c(3, 1, 1), c(3, 2, 1), c(3, 1, 2))) {
  fit <- suppressWarnings(garchFit(as.formula(sprintf("~ arma(%d, 0) + garch(%d, %d)", o[1], o[2], o[3])), r, trace = FALSE))
  show(toString(o), -fit@fit$llh, predict(fit, 1)$standardDeviation, coef(fit))
}

fit <- garchFit(~ arma(2, 1) + garch(1, 1), r, trace = FALSE)
show("ARMA(2,1)-GARCH(1,1): intercept, AR, MA, omega, alpha, beta", coef(fit))
