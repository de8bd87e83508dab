#!/usr/bin/env Rscript
# Times popeco beside R's usual packages, as whole processes from file to answer, and prints a Markdown table.
#
#   Rscript benchmarks/compare.R artifacts/popeco/popeco [RUNS]
#
# It needs vegan, spatstat, boot and GNU time. The inputs are simulated.

given <- commandArgs(trailingOnly = TRUE)
popeco <- normalizePath(given[1], mustWork = TRUE)
runs <- if (length(given) > 1) as.integer(given[2]) else 3
setwd(tempdir())
set.seed(2026)

save_csv <- function(table, name) write.csv(table, name, row.names = FALSE, quote = FALSE)
clumped <- function(n, mean, k) rpois(n, mean * rgamma(n, k, k))
map_of <- function(n) data.frame(x = sample.int(1e7, n, TRUE) / 1e4, y = sample.int(1e7, n, TRUE) / 1e4)
sites_of <- function(sites, species) {
  counts <- sapply(rlnorm(species, 0.5), clumped, n = sites, k = 0.6)
  data.frame(site = sprintf("site%d", seq_len(sites)), counts)
}

field <- gl(5000, 1000, labels = sprintf("f%d", 1:5000))
days <- 1 + rpois(200, 20)
save_csv(data.frame(count = clumped(150, 3, 1)), "leaves.csv")
save_csv(data.frame(sample = field, count = clumped(5e6, exp(runif(5000, -1, 5))[field], 1.5)), "fields.csv")
save_csv(sites_of(3000, 500), "sites.csv")
save_csv(sites_of(200, 200), "quadrats.csv")
save_csv(map_of(1e6), "stems.csv")
save_csv(map_of(1e5), "seedlings.csv")
save_csv(data.frame(id = rep(1:200, days), age = 11 + sequence(days), offspring = rpois(sum(days), 3)), "rearing.csv")

job <- function(title, command, peer, code) list(title = title, command = command, peer = peer, code = code)
jobs <- list(
  job("Iδ of 150 leaves", "pattern indices leaves.csv", "vegan", quote(
    print(vegan::dispindmorisita(read.csv("leaves.csv")))
  )),
  job("Taylor's law from 5 million rows", "pattern variance fields.csv", "base R", quote({
    counts <- with(read.csv("fields.csv"), split(count, sample))
    print(lm(log(sapply(counts, var)) ~ log(sapply(counts, mean))))
  })),
  job("Cλ of 3,000 sites, with tree and CSV", "community similarity sites.csv --out c.csv", "vegan", quote({
    apart <- vegan::vegdist(read.csv("sites.csv", row.names = 1), "morisita")
    print(cor(cophenetic(hclust(apart, "average")), apart))
    write.csv(1 - as.matrix(apart), "r.csv")
  })),
  job("Clark-Evans on a million stems", "pattern spacing stems.csv --bounds 0,1000,0,1000", "spatstat", quote({
    stems <- spatstat.geom::as.ppp(read.csv("stems.csv"), c(0, 1000, 0, 1000))
    print(spatstat.explore::clarkevans(stems, correction = "Donnelly"))
  })),
  job("Iδ curve of 100,000 points, 999 times", "pattern scale seedlings.csv --bounds 0,1000,0,1000", "base R", quote({
    n <- nrow(read.csv("seedlings.csv"))
    indices <- function(x) {
      if (length(x) > 1) c(length(x) * sum(x^2 - x) / (n^2 - n), indices(colSums(matrix(x, 2))))
    }
    curves <- replicate(999, indices(drop(rmultinom(1, n, rep(1, 2^16)))))
    print(apply(curves, 1, quantile, c(0.025, 0.975)))
  })),
  job("r of 200 females, 100,000 resamples", "life rates rearing.csv --resamples 100000", "boot", quote({
    eggs <- unclass(xtabs(offspring ~ id + age, read.csv("rearing.csv")))
    ages <- as.numeric(colnames(eggs))
    euler_lotka <- function(eggs, chosen) {
      net <- colMeans(eggs[chosen, ])
      uniroot(function(r) log(sum(net * exp(-r * ages))), c(0, 1), tol = 1e-12)$root
    }
    print(boot::boot.ci(boot::boot(eggs, euler_lotka, R = 1e5), type = "perc"))
  })),
  job("200 species, 9,999 shuffles", "pattern association quadrats.csv", "base R", quote({
    counts <- 1.0 * as.matrix(read.csv("quadrats.csv", row.names = 1))
    together <- crossprod(counts)
    tails <- list(0, 0)
    for (shuffle in seq_len(9999)) {
      by_chance <- crossprod(counts, counts[sample(nrow(counts)), ])
      tails <- Map(`+`, tails, list(by_chance <= together, by_chance >= together))
    }
    print(range(do.call(pmin, tails)))
  }))
)

# The median seconds and the peak megabytes of a command.
measure <- function(command) {
  readings <- replicate(runs, {
    started <- Sys.time()
    stopifnot(system(paste("/usr/bin/time -o peak.txt -f %M", command, "> /dev/null 2>&1")) == 0)
    c(difftime(Sys.time(), started, units = "secs"), scan("peak.txt", quiet = TRUE) / 1024)
  })
  c(seconds = median(readings[1, ]), megabytes = max(readings[2, ]))
}

cat("| job | popeco | R, with | R | R over popeco |\n|---|--:|---|--:|--:|\n")
for (each in jobs) {
  writeLines(deparse(each$code), "job.R")
  ours <- measure(paste(shQuote(popeco), each$command))
  theirs <- measure("Rscript job.R")
  cat(sprintf("| %s | %.2f s, %.0f MB | %s | %.1f s, %.0f MB | %.0f |\n",
              each$title, ours[1], ours[2], each$peer, theirs[1], theirs[2], theirs[1] / ours[1]))
}
