"""Optimal control for any semidefinite cost, on python-control, as `nehari check --run` calls it.

    nehari check --run 'python3 examples/control_adapter.py'
    nehari check --run 'python3 examples/control_adapter.py' --vectors golden/wider
    nehari check --run 'python3 examples/control_adapter.py h2 causal' --objective h2 --causal

It needs slycot, and solves the ratio, regret or h2.
To check your own code, replace solve(). Return any subset of these names.
"""

import json
import sys

import control
import numpy as np


def symmetric(X):
    return (X + X.T) / 2


def standard_form(A, Bu, Bw, Q=None, R=None, S=None, E=None, C1=None, D12=None, D11=None):
    """Folds E in, and appends an output that sees w to the state."""
    n, p = Bu.shape
    if E is not None:
        A, Bu, Bw = (np.linalg.solve(E, X) for X in (A, Bu, Bw))
    if D11 is not None:
        k = len(C1)
        A = np.hstack([np.vstack([A, C1]), np.zeros((n + k, k))])
        Bu, Bw = np.vstack([Bu, D12]), np.vstack([Bw, D11])
        Q, R = np.diag([0.0] * n + [1.0] * k), np.zeros((p, p))
    S = np.zeros(Bu.shape) if S is None else S
    weight = np.block([[Q, S], [S.T, R]])
    if not np.array_equal(weight, weight.T) or not Bw.any():
        raise ValueError("the cost is not symmetric, or Bw is zero")
    sizes = np.linalg.eigvalsh(weight)
    if sizes[0] < -1e-14 * sizes[-1]:
        raise ValueError("the cost is indefinite")
    return A, Bu, Bw, Q, R, S, sizes[0] < 1e-14 * sizes[-1]


def nehari(AK, Z1, E, RM, causal):
    """Pi, lambda, Kgamma, Fgamma and the problem's Gramian. Kgamma's system can be singular."""
    Pi = control.dlyap(AK.T, symmetric(E @ np.linalg.solve(RM, E.T)))
    E, gramian = (AK.T @ E, AK.T @ Pi @ AK) if causal else (E, Pi)
    size, turn = np.linalg.eigh(symmetric(gramian))
    L = turn * np.sqrt(np.maximum(size, 0))
    lam = np.linalg.eigvalsh(L.T @ Z1 @ L)[-1]
    reach = AK @ Z1 / lam if lam > 1e-14 else 0 * AK
    gaps, axes = np.linalg.eigh(np.eye(len(AK)) - L.T @ reach @ AK.T @ L)
    gaps, axes = gaps[gaps > 1e-11], axes[:, gaps > 1e-11]
    Kgamma = reach @ (E + AK.T @ L @ (axes / gaps) @ axes.T @ L.T @ reach @ E)
    return Pi, lam, Kgamma, AK - Kgamma @ np.linalg.solve(RM, E.T), gramian


def solve(plant, objective, causal):
    A, Bu, Bw, Q, R, S, semidefinite = standard_form(**plant)
    n, m = Bw.shape
    P, _, K = control.dare(A, Bu, Q, R, S, np.eye(n))
    AK, Lam = A - Bu @ K, np.linalg.solve(R + Bu.T @ P @ Bu, Bu.T)
    if max(abs(np.linalg.eigvals(AK))) >= 1 - (1e-7 if semidefinite else 1e-15):
        raise ValueError("no P stabilises the plant")
    Kx = K[:, : len(plant["A"])]
    if objective == "h2":
        D = -Lam @ P @ Bw * causal
        return dict(P=P, K=K, value=np.trace(Bw.T @ P @ (Bw + Bu @ D)), controller=dict(D=D, Kx=Kx))
    Z1 = control.dlyap(AK, symmetric(Bu @ Lam))  # X = A X A' + C
    b = Bw - Z1 @ P @ Bw

    def design(epsilon):
        """The regret is the case KM = 0 and RM = I."""
        RM, KM, U, radius = np.eye(m), np.zeros((m, n)), np.zeros((n, n)), 0
        if objective == "ratio":
            mean = symmetric(Bw.T @ P @ b) + epsilon * np.eye(m)
            Y, zeros, KM = control.dare(AK, b, np.zeros((n, n)), mean, AK.T @ P @ Bw, np.eye(n))
            RM, radius = symmetric(mean + b.T @ Y @ b), max(abs(zeros))
            U = control.dlyap(AK.T, (AK - b @ KM).T, P @ Bw @ KM)  # X = A X B' + C
        E = P @ Bw - AK.T @ U @ b
        Pi, lam, Kgamma, Fgamma, gramian = nehari(AK, Z1, E, RM, causal)
        ahead = E + gramian @ Kgamma if causal else np.zeros((n, m))
        controller = dict(
            A=np.block([[AK, np.zeros((n, n))], [Kgamma @ KM, Fgamma]]),
            B=np.vstack([b, Kgamma]),
            C=Lam @ np.hstack([U - ahead @ KM, -gramian @ Fgamma if causal else -gramian]),
            D=-Lam @ ahead,
            Kx=Kx,
        )
        value = dict(ratio=1 + lam, RM=RM) if objective == "ratio" else dict(value=lam)
        result = dict(P=P, K=K, Z1=Z1, Pi=Pi, Kgamma=Kgamma, controller=controller, **value)
        return result, np.linalg.eigvalsh(RM)[0], radius

    if objective == "regret" or not semidefinite:
        return design(0)[0]
    # Where the clairvoyant cost is singular, the ratio is the limit as epsilon falls, or infinite.
    tiny = 1e-9 * np.abs(Bw.T @ P @ Bw).max()
    (near, least, radius), (far, _, _) = design(tiny), design(100 * tiny)
    if near["ratio"] > 10 * far["ratio"]:
        return dict(P=P, K=K, ratio="Infinity")
    return near if least < 1e3 * tiny or radius > 0.99 else design(0)[0]


def main(*words):
    *options, plant_path, result_path = words
    with open(plant_path, encoding="utf-8") as file:
        plant = {name: np.array(rows, dtype=float) for name, rows in json.load(file).items()}
    try:
        result = solve(plant, options[0] if options else "ratio", "causal" in options)
    except (ValueError, ArithmeticError, RuntimeError, Warning) as error:  # slycot raises all four
        result = {"refused": " ".join(str(error).split())}
    with open(result_path, "w", encoding="utf-8") as file:
        json.dump(result, file, default=np.ndarray.tolist)


if __name__ == "__main__":
    main(*sys.argv[1:])
