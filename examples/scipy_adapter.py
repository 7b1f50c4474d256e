"""Competitive-ratio control in doubles, on SciPy, as `nehari check --run` calls it.

    nehari check --run 'python3 examples/scipy_adapter.py'

To check your own code, replace solve(). Return any subset of these names.
"""

import json
import sys

import numpy as np
from scipy.linalg import solve_discrete_are, solve_discrete_lyapunov


def require_hypotheses(A, Bu, Bw, Q, R):
    n, p = A.shape[0], Bu.shape[1]
    if (A.shape, Bu.shape[0], Bw.shape[0], Q.shape, R.shape) != ((n, n), n, n, (n, n), (p, p)):
        raise ValueError("the shapes do not fit")
    for name, weight in (("Q", Q), ("R", R)):
        if not np.array_equal(weight, weight.T):
            raise ValueError(name + " is not symmetric")
        np.linalg.cholesky(weight)
    if not Bw.any():
        raise ValueError("Bw is zero")


def symmetric(X):
    return (X + X.T) / 2


def solve(A, Bu, Bw, Q, R):
    require_hypotheses(A, Bu, Bw, Q, R)
    n, m = Bw.shape
    inv, eye = np.linalg.inv, np.eye(n)

    P = solve_discrete_are(A, Bu, Q, R)
    Lam = np.linalg.solve(R + Bu.T @ P @ Bu, Bu.T)
    Klqr = Lam @ P @ A
    AK = A - Bu @ Klqr
    if max(abs(np.linalg.eigvals(AK))) >= 1:
        raise ValueError("(A, Bu) is not stabilisable")
    Z1 = solve_discrete_lyapunov(AK, Bu @ Lam)  # X = A X A' + C

    T = solve_discrete_are(A.T, eye, symmetric(Bu @ inv(R) @ Bu.T), symmetric(inv(Q)))
    W = symmetric(inv(inv(Q) + T))
    AT = A - A @ T @ W

    # W + M solves a Riccati equation with no weight on its input. For a square Bw, M is 0.
    N = W if m == n else solve_discrete_are(AT, Bw, W, np.zeros((m, m)))
    RM = Bw.T @ N @ Bw
    KM = np.linalg.solve(RM, Bw.T @ N @ AT)
    AM = AT - Bw @ KM

    U = np.linalg.solve(np.eye(n * n) - np.kron(AK.T, AM.T), (P @ Bw @ KM).ravel()).reshape(n, n)
    E = (P - AK.T @ U) @ Bw
    Pi = solve_discrete_lyapunov(AK.T, E @ np.linalg.solve(RM, E.T))

    # With Pi = L L', the equation of Kgamma is symmetric in L' Kgamma. It can be singular.
    size, turn = np.linalg.eigh(symmetric(Pi))
    L = turn * np.sqrt(np.maximum(size, 0))
    lam = np.linalg.eigvalsh(L.T @ Z1 @ L)[-1]
    reach = AK @ Z1 / lam if lam > 1e-14 else np.zeros((n, n))
    gaps, axes = np.linalg.eigh(eye - L.T @ reach @ AK.T @ L)
    gaps, axes = gaps[gaps > 1e-11], axes[:, gaps > 1e-11]
    Kgamma = reach @ (E + AK.T @ L @ (axes / gaps) @ axes.T @ L.T @ reach @ E)
    Fgamma = AK - Kgamma @ np.linalg.solve(RM, E.T)

    controller = dict(
        A=np.block([[AT, np.zeros((n, n))], [Kgamma @ KM, Fgamma]]),
        B=np.vstack([Bw, Kgamma]),
        C=Lam @ np.hstack([U, -Pi]),
        Kx=Klqr,
    )
    values = dict(
        P=P,
        Klqr=Klqr,
        AK=AK,
        Z1=Z1,
        T=T,
        AT=AT,
        M=N - W,
        RM=RM,
        KM=KM,
        AM=AM,
        U=U,
        Pi=Pi,
        Kgamma=Kgamma,
        Fgamma=Fgamma,
    )
    return dict(ratio=1 + lam, values=values, controller=controller)


def main(plant_path, result_path):
    with open(plant_path, encoding="utf-8") as file:
        plant = {name: np.array(rows, dtype=float) for name, rows in json.load(file).items()}
    try:
        result = solve(**plant)
    except (ValueError, np.linalg.LinAlgError) as error:
        result = {"refused": str(error)}
    with open(result_path, "w", encoding="utf-8") as file:
        json.dump(result, file, default=np.ndarray.tolist)


if __name__ == "__main__":
    main(*sys.argv[1:])
