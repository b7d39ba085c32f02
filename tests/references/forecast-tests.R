# Makes the reference values in tests/Hindcast.Tests/Evaluation/ForecastTestReferenceTests.cs.
# Run: Rscript tests/references/forecast-tests.R    (needs the forecast package)
suppressMessages(library(forecast))
show <- function(name, ...) cat(name, sprintf("%.12g", c(...)), "\n")

# Irregular, and the same in any language.
t <- 1:60
actual <- 2 * sin(t^2) + 0.2
model <- 0.15 * actual + 0.8 * cos(3 * t^2) + 0.1
rival <- rep(0.05, length(t))

for (h in c(1, 4)) {
  dm <- dm.test(rival - actual, model - actual, h = h, varestimator = if (h == 1) "acf" else "bartlett")
  show(paste("Diebold-Mariano, h =", h), dm$statistic, dm$p.value)
}

# Clark and West (2007): regress the adjusted difference on a constant.
adjusted <- (actual - rival)^2 - ((actual - model)^2 - (rival - model)^2)
cw <- coef(summary(lm(adjusted ~ 1)))[1, "t value"]
show("Clark-West", cw, pnorm(cw, lower.tail = FALSE))

# Pesaran and Timmermann (1992), with the two variances kept apart.
n <- length(t); py <- mean(actual > 0); px <- mean(model > 0)
chance <- py * px + (1 - py) * (1 - px)
var_hits <- chance * (1 - chance) / n
var_chance <- (2 * py - 1)^2 * px * (1 - px) / n + (2 * px - 1)^2 * py * (1 - py) / n + 4 * py * px * (1 - py) * (1 - px) / n^2
pt <- (mean(actual * model > 0) - chance) / sqrt(var_hits - var_chance)
show("Pesaran-Timmermann", pt, pnorm(pt, lower.tail = FALSE))

show("Holm", p.adjust(c(0.04, 0.001, 0.6, 0.03, 0.03, 0.7), "holm"))
