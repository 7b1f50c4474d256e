"""The competitive ratio by doubling and squaring in mpmath, with no error control.

PLANT is a file with A, Bu, Bw, Q and R as the benchmark writes them, and DIGITS the precision.
"""

import os

from mpmath import eye, matrix, mnorm, mp, mpf

mp.dps = int(os.environ["DIGITS"])
TINY = mpf(10) ** (-mp.dps // 2)


def next_matrix(words):
    rows, columns = int(next(words)), int(next(words))
    return matrix([[mpf(next(words)) for _ in range(columns)] for _ in range(rows)])


def riccati(a, g, h):
    """X = h + a'X(1 + gX)^-1 a."""
    while mnorm(a, 1) > TINY:
        damping = (eye(a.rows) + g * h) ** -1
        closed = damping * a
        a, g, h = a * closed, g + a * damping * g * a.T, h + a.T * h * closed
    return h


def sylvester(a, b, x, symmetric):
    """X = aXb + x."""
    while mnorm(a, 1) * mnorm(b, 1) > TINY**2:
        x, a = x + a * x * b, a * a
        b = a.T if symmetric else b * b
    return x


def trace(x):
    return sum(x[i, i] for i in range(x.rows))


def largest(s):
    power, last, value = s / trace(s), 0, trace(s)
    while abs(value - last) > TINY * value:
        power = power * power
        power /= trace(power)
        last, value = value, trace(s * power)
    return value


def solve(a, bu, bw, q, r):
    """The ratio and Kgamma."""
    g = bu * r**-1 * bu.T
    p = riccati(a, g, q)
    steering = (r + bu.T * p * bu) ** -1 * bu.T
    ak = a - bu * (steering * p * a)
    z = sylvester(ak, ak.T, bu * steering, True)
    t = riccati(a.T, q, g)
    n = w = (q**-1 + t) ** -1
    at = a - a * t * w
    if bw.cols < a.cols:
        c = bw * (bw.T * w * bw) ** -1 * bw.T
        f = at - c * w * at
        n = w + riccati(f, c, f.T * w * f)
    v = (bw.T * n * bw) ** -1
    km = v * bw.T * n * at
    u = sylvester(ak.T, at - bw * km, p * bw * km, False)
    e = p * bw - ak.T * (u * bw)
    gram = sylvester(ak.T, ak, e * v * e.T, True)
    top = largest(z * gram)
    return 1 + top, (top * eye(a.rows) - ak * z * ak.T * gram) ** -1 * (ak * (z * e))


with open(os.environ["PLANT"]) as file:
    numbers = iter(file.read().split())
print(solve(*[next_matrix(numbers) for _ in range(5)])[0])
