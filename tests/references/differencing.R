# The values in DifferencingTests and FuzzyAutocorrelationTests that come from R:  Rscript tests/references/differencing.R
options(digits = 12)
t <- 0:59
prices <- 100 + t + 10 * sin(t * t)
d <- diff(diff(log10(prices), differences = 2), lag = 12)
print(d[c(1, length(d))])
print(drop(acf(d, lag.max = 3, plot = FALSE)$acf))
print(ar.yw(d, aic = FALSE, order.max = 3, demean = FALSE)$ar)
