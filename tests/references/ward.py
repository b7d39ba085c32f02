"""Prints the reference values in tests/Hindcast.Tests/Clustering/ClusteringTests.cs. Needs SciPy."""
import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage

# Irregular and fat-tailed, and the same in any language.
t = np.arange(1.0, 2001.0)
values = np.tan(1.5 * np.sin(t * t))
tree = linkage(values[:, None], method="ward")
for count in (2, 3, 6, 11):
    labels = fcluster(tree, count, criterion="maxclust")
    clusters = sorted((values[labels == label].mean(), int((labels == label).sum())) for label in set(labels))
    print(count, [size for _, size in clusters], [round(centre, 8) for centre, _ in clusters])
