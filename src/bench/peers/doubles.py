"""The competitive ratio in doubles with SciPy. PLANT is a file as the benchmark writes it."""

import os

import numpy as np
from scipy.linalg import eigvals, inv, solve, solve_discrete_are, solve_discrete_lyapunov


def next_matrix(words):
    rows, columns = int(next(words)), int(next(words))
    return np.array([float(next(words)) for _ in range(rows * columns)]).reshape(rows, columns)


def ratio(a, bu, bw, q, r):
    one = np.eye(len(a))
    p = solve_discrete_are(a, bu, q, r)
    steering = solve(r + bu.T @ p @ bu, bu.T)
    ak = a - bu @ steering @ p @ a
    z = solve_discrete_lyapunov(ak, bu @ steering)
    t = solve_discrete_are(a.T, one, bu @ solve(r, bu.T), inv(q))
    n = w = inv(inv(q) + t)
    at = a - a @ t @ w
    if bw.shape[1] < len(a):
        n = solve_discrete_are(at, bw, (w + w.T) / 2, 0 * bw.T @ bw)
    rm = bw.T @ n @ bw
    km = solve(rm, bw.T @ n @ at)
    u = solve(np.eye(a.size) - np.kron(ak.T, (at - bw @ km).T), (p @ bw @ km).ravel())
    e = (p - ak.T @ u.reshape(a.shape)) @ bw
    return 1 + eigvals(z @ solve_discrete_lyapunov(ak.T, e @ solve(rm, e.T))).real.max()


with open(os.environ["PLANT"]) as file:
    numbers = iter(file.read().split())
print(ratio(*[next_matrix(numbers) for _ in range(5)]))
