# Times one R peer on the returns given on standard input, by the rule in Timing.cs.
# Prints the seconds and then the numbers that show the fit's quality.
returns <- scan(file("stdin"), quiet = TRUE)

peers <- list(
  arima = function() {
    orders <- expand.grid(q = 1:10, p = 1:10)
    function() mapply(function(p, q) {
      arima(returns, c(p, 0, q), include.mean = FALSE, method = "CSS", n.cond = p + q)$sigma2
    }, orders$p, orders$q)
  },
  fGarch = function() {
    library(fGarch)
    function() {
      fit <- garchFit(~ arma(2, 0) + garch(9, 0), returns, trace = FALSE)
      c(-fit@fit$llh, coef(fit))
    }
  },
  tseries = function() {
    library(tseries)
    function() coef(garch(returns, order = c(0, 9), trace = FALSE))
  }
)
work <- suppressMessages(peers[[commandArgs(trailingOnly = TRUE)]]())

seconds <- c()
while (sum(seconds) < 2) {
  start <- Sys.time()
  result <- suppressWarnings(work())
  seconds <- c(seconds, as.numeric(Sys.time() - start, units = "secs"))
}
cat(sprintf("%.17g", c(median(tail(seconds, ceiling(length(seconds) / 2))), result)), "\n")
