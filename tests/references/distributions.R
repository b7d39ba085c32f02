# Makes the reference values in StandardErrorTests.cs, DistributionTests.cs and ModelConfidenceSetTests.cs.
# Run: Rscript tests/references/distributions.R    (needs the fGarch package)
suppressMessages(library(fGarch))
show <- function(name, ...) cat(name, ": ", paste(sprintf("%.7g", c(...)), collapse = ", "), "\n", sep = "")

# The series of baselines.R, and one whose shocks are Student-t with 5 degrees of freedom.
normals <- function(n) {
  state <- 12345
  uniform <- function() (state <<- (16807 * state) %% 2147483647) / 2147483647
  replicate(n, sqrt(-2 * log(uniform())) * cos(2 * pi * uniform()))
}
arma_garch <- function(z) {
  r <- u <- numeric(length(z) + 2)
  h <- 2
  for (t in 3:length(r)) {
    h <- 0.2 + 0.15 * u[t - 1]^2 + 0.75 * h
    u[t] <- sqrt(h) * z[t - 2]
    r[t] <- 0.1 + 0.5 * r[t - 1] - 0.3 * r[t - 2] + 0.4 * u[t - 1] + u[t]
  }
  r[-(1:2)]
}
r <- arma_garch(normals(2000))
fat <- arma_garch(apply(matrix(normals(12000), 6), 2, function(z) z[1] * sqrt(3 / sum(z[-1]^2))))

cat("AR(2) by lm, with White's covariance\n")
lagged <- embed(r, 3)
ols <- lm(lagged[, 1] ~ lagged[, 2:3])
x <- model.matrix(ols)
bread <- solve(crossprod(x))
show("classical", sqrt(diag(bread) * mean(resid(ols)^2)))
show("robust", sqrt(diag(bread %*% crossprod(x * resid(ols)) %*% bread)))

fit <- arima(r, c(2, 0, 1), include.mean = FALSE, method = "CSS", n.cond = 3, optim.control = list(reltol = 1e-15))
show("ARMA(2,1) by arima", sqrt(diag(fit$var.coef)))

model <- ~ arma(3, 0) + garch(1, 1)
show("AR(3)-GARCH(1,1), classical", garchFit(model, r, trace = FALSE, hessian = "rcd")@fit$se.coef)
show("AR(3)-GARCH(1,1), robust", garchFit(model, r, trace = FALSE, hessian = "rcd", cond.dist = "QMLE")@fit$se.coef)

fit <- garchFit(model, fat, trace = FALSE, hessian = "rcd", cond.dist = "std")
show("AR(3)-GARCH(1,1)-t: log-likelihood, next standard deviation", -fit@fit$llh, predict(fit, 1)$standardDeviation)
show("coefficients", coef(fit))
show("standard errors", fit@fit$se.coef)

cat("mean 0.3, variance 4: CDF at -1, 1% quantile, CRPS at -1 by integration\n")
crps <- function(cdf, y) integrate(function(x) cdf(x)^2, -Inf, y, rel.tol = 1e-10)$value +
  integrate(function(x) (1 - cdf(x))^2, y, Inf, rel.tol = 1e-10)$value
show("normal", pnorm(-1, 0.3, 2), qnorm(0.01, 0.3, 2), crps(function(x) pnorm(x, 0.3, 2), -1))
for (nu in c(2.5, 5, 300)) {
  show(nu, pstd(-1, 0.3, 2, nu), qstd(0.01, 0.3, 2, nu), crps(function(x) pstd(x, 0.3, 2, nu), -1))
}

cat("likelihood ratios of the breaches by glm, and p-values\n")
breach <- 1:250 %in% c(10, 11, 12, 60, 61, 100, 140, 141, 200, 230, 231, 232, 233, 240, 245, 247, 249, 250)
frequency <- 2 * (dbinom(sum(breach), 250, mean(breach), log = TRUE) - dbinom(sum(breach), 250, 0.05, log = TRUE))
markov <- glm(breach[-1] ~ breach[-250], family = binomial)
independence <- markov$null.deviance - markov$deviance
show("Kupiec", frequency, pchisq(frequency, 1, lower.tail = FALSE))
show("independence", independence, pchisq(independence, 1, lower.tail = FALSE))
show("Christoffersen", frequency + independence, pchisq(frequency + independence, 2, lower.tail = FALSE))

cat("p-values of the model confidence set by the range statistic, resampling single days\n")
noise <- matrix(normals(2000), 400)
losses <- sweep(noise + rowMeans(noise), 2, c(10, 10.05, 10.1, 10.2, 11), "+")
set.seed(1)
resampled <- t(replicate(50000, colMeans(losses[sample(400, replace = TRUE), ])))
left <- 1:5
p <- rep(1, 5)
highest <- 0
while (length(left) > 1) {
  pairs <- subset(expand.grid(i = left, j = left), i != j)
  gap <- colMeans(losses)[pairs$i] - colMeans(losses)[pairs$j]
  centred <- sweep(resampled[, pairs$i] - resampled[, pairs$j], 2, gap)
  error <- sqrt(colMeans(centred^2))
  worst <- pairs$i[which.max(gap / error)]
  highest <- max(highest, mean(apply(sweep(abs(centred), 2, error, "/"), 1, max) >= max(gap / error)))
  p[worst] <- highest
  left <- setdiff(left, worst)
}
show("p", p)
