"""Reference optima for the fuzzy models, from SciPy's HiGHS on a simulated series.

    python3 tests/references/fuzzy.py > tests/references/fuzzy.json

Fuzzy AR is solved once for every pattern of signs, and the Yule-Walker programme as a mixed-integer one.
The library does neither, so the two share no method.
"""
import itertools
import json

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, brentq, linprog, milp

prices = np.round(1000 * np.exp(np.cumsum(np.random.default_rng(4).normal(0.004, 0.05, 120))), 2)


def fuzzify(z):
    three = np.c_[z[:-2], z[1:-1], z[2:]]
    return np.c_[three.min(1), z[1:-1], three.max(1)]


def differences(subtraction):
    z = np.log10(prices)
    if subtraction == "Crisp":
        z = np.diff(z, 2)
        return fuzzify(z[12:] - z[:-12])
    z = fuzzify(z)
    for lag in (1, 1, 12):
        z = z[lag:] - (z[:-lag, ::-1] if subtraction == "Intervals" else z[:-lag])
        if subtraction == "EndsOrdered":
            z = np.c_[z[:, ::2].min(1), z[:, 1], z[:, ::2].max(1)]
        if subtraction == "Sorted":
            z = np.c_[z.min(1), z[:, 1], z.max(1)]
    return z


def fuzzy_ar(z, order):
    lagged = [z[order - lag:len(z) - lag] for lag in range(1, order + 1)]
    one = np.ones((len(z) - order, 1))
    fits = []
    for positive in itertools.product([True, False], repeat=order):
        lower = np.column_stack([x[:, 0 if p else 2] for x, p in zip(lagged, positive)])
        upper = np.column_stack([x[:, 2 if p else 0] for x, p in zip(lagged, positive)])
        fits.append(linprog(
            np.r_[(upper - lower).mean(0), -1, 1],
            np.r_[np.c_[lower, one, 0 * one], np.c_[-upper, 0 * one, -one], [[0] * order + [1, -1]]],
            np.r_[z[order:, 0], -z[order:, 2], 0],
            bounds=[(0, None) if p else (None, 0) for p in positive] + [(None, None)] * 2))
    best = min(fits, key=lambda fit: fit.fun)
    return {"meanWidth": best.fun, "solution": best.x.tolist()}


def trapezoidal_ar(z, order, top=0.6):
    """Unknowns: the coefficients, then u's four components. The objective is twice the mean area."""
    tops = z[:, [1]] + top * (z[:, ::2] - z[:, [1]])
    z = np.c_[z[:, 0], tops, z[:, 2]]
    lagged = [z[order - lag:len(z) - lag] for lag in range(1, order + 1)]
    u = np.eye(order + 4)[order:]
    fits = []
    for positive in itertools.product([True, False], repeat=order):
        terms = [x if p else x[:, ::-1] for x, p in zip(lagged, positive)]
        a, b, c, d = (np.c_[np.column_stack([x[:, i] for x in terms]), np.zeros((len(z) - order, 4))] + u[i] for i in range(4))
        fits.append(linprog(
            (d - a + c - b).mean(0),
            np.r_[a, -d, b - c, u[:-1] - u[1:]],
            np.r_[z[order:, 0], -z[order:, 3], z[order:, 1] - z[order:, 2], 0, 0, 0],
            bounds=[(0, None) if p else (None, 0) for p in positive] + [(None, None)] * 4))
    best = min(fits, key=lambda fit: fit.fun)
    lower, top_lower, top_upper, upper = best.x[order:]
    return {"twiceArea": best.fun, "solution": [*best.x[:order], lower, upper, top_upper - top_lower]}


def times(a, b):
    corners = np.array([a[..., i] * b[..., j] for i in (0, 2) for j in (0, 2)])
    return np.stack([corners.min(0), a[..., 1] * b[..., 1], corners.max(0)], -1)


def covariances(z, order, level):
    z = z[:, [1]] + (1 - level) * (z - z[:, [1]])
    return np.array([times(z[k:], z[:len(z) - k]).sum(0) / len(z) for k in range(order + 1)])


def yule_walker_width(r):
    """Unknowns: both ends of each coefficient, then for each end of each product its value and four switches."""
    order = len(r) - 1
    centres = np.linalg.solve([[r[abs(k - j), 1] for j in range(order)] for k in range(order)], r[1:, 1])
    count, big = 2 * order + 10 * order * order, 20
    least, most, cost, whole = np.full(count, -5.0), np.full(count, 5.0), np.zeros(count), np.zeros(count)
    most[:order] = least[order:2 * order] = centres
    rows = []

    def add(terms, low, high):
        row = np.zeros(count)
        for index, weight in terms:
            row[index] += weight
        rows.append(LinearConstraint(row, low, high))

    at = 2 * order
    for k, side in itertools.product(range(order), (-1, 1)):
        ends = []
        for j in range(order):
            switches = range(at + 1, at + 5)
            for switch, (end, factor) in zip(switches, itertools.product((j, order + j), r[abs(k - j), ::2])):
                least[switch], most[switch], whole[switch] = 0, 1, 1
                add([(at, side), (end, -side * factor)], 0, np.inf)
                add([(at, side), (end, -side * factor), (switch, big)], -np.inf, big)
            add([(switch, 1) for switch in switches], 1, 1)
            cost[at] = side
            ends.append((at, side))
            at += 5
        add(ends, side * r[k + 1, side + 1], np.inf)
    return milp(cost, constraints=rows, bounds=Bounds(least, most), integrality=whole, options={"mip_rel_gap": 0}).fun


def fuzzy_autocorrelation(z, order):
    def excess(level):
        c = covariances(z, order, level)
        return abs(c[1:]).max() - c[0, 0]

    level = brentq(excess, 0, 1, xtol=1e-14) if excess(0) > 0 else 0
    c = covariances(z, order, level)
    r = np.r_[[[1, 1, 1]], times(c[1:], 1 / c[0, ::-1])]
    return {"level": level, "autocorrelations": r.ravel().tolist(), "totalWidth": yule_walker_width(r)}


def cases(solve, subtractions, orders):
    return {f"{s} {p}": solve(differences(s), p) for s in subtractions for p in orders}


sections = {
    "prices": prices.tolist(),
    "fuzzyAr": cases(fuzzy_ar, ["Components", "Sorted", "Intervals", "Crisp"], [1, 2, 4]),
    "trapezoidalAr": cases(trapezoidal_ar, ["Components", "Sorted", "Intervals", "Crisp", "EndsOrdered"], [1, 2, 3]),
    "autocorrelation": cases(fuzzy_autocorrelation, ["Sorted", "Intervals", "Crisp"], [1, 2, 3]),
}
print("{\n" + ",\n".join(f' "{name}": {json.dumps(value)}' for name, value in sections.items()) + "\n}")
