"""Times SciPy's Ward clustering of the returns given on standard input, by the rule in Timing.cs.

Prints the seconds and then each return's cluster, counted from the lowest, for 2 to 10 clusters.
"""
import sys
import time

import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage

returns = np.loadtxt(sys.stdin)
seconds = []
while sum(seconds) < 2:
    start = time.perf_counter()
    tree = linkage(returns[:, None], "ward")
    fcluster(tree, 6, "maxclust")
    seconds.append(time.perf_counter() - start)
print(np.median(seconds[len(seconds) // 2:]))

for count in range(2, 11):
    labels = fcluster(tree, count, "maxclust")
    centres = [returns[labels == label].mean() for label in range(1, labels.max() + 1)]
    print(*np.argsort(np.argsort(centres))[labels - 1])
