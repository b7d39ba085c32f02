# Writes the made-up R data files that RDataFileTests reads: Rscript tests/references/rdata.R
# `prices` has the attributes of an xts series, in the order in which that package stores them.
folder <- "tests/Hindcast.Data.Tests/Sources/RData"
days <- as.Date(c("1969-12-31", "1984-01-04", "2015-12-30"))
xts <- function(values) {
  attr(values, "index") <- structure(as.numeric(days) * 86400, tzone = "UTC", tclass = "Date")
  dim(values) <- c(3L, length(values) / 3L)
  class(values) <- c("xts", "zoo")
  values
}
write <- function(name, prices, version = 2, compress = "xz")
  save(prices, file = file.path(folder, paste0(name, ".rda")), version = version, compress = compress)

write("prices", xts(c(100, 12345.669922, 7.004)))
write("two-columns", xts(c(1, 2, 3, 4, 5, 6)))
write("missing", xts(c(1, NA, 3)))
write("frame", data.frame(day = days, close = c(1, 2, 3)))
write("version-3", xts(c(1, 2, 3)), version = 3)
write("gzip", xts(c(1, 2, 3)), compress = "gzip")
