"""A second checker of nehari-certificate/1, written from docs/certificate-format.md alone.

Usage: python3 audit.py CERTIFICATE. Exit 0 if it holds, 1 if a check fails, 2 if it is malformed.
"""

import json
import sys
from fractions import Fraction


class Matrix:
    """Exact fractions. The operator @ is the product, * scales, and .t is the transpose."""

    def __init__(self, rows, height, width):
        if len(rows) != height or any(type(r) is not list or len(r) != width for r in rows):
            raise ValueError(f"a matrix must be {height}x{width}")
        self.rows, self.height, self.width = rows, height, width

    @property
    def t(self):
        return Matrix(
            [[r[j] for r in self.rows] for j in range(self.width)], self.width, self.height
        )

    def __add__(self, other):
        Matrix(other.rows, self.height, self.width)
        rows = [[a + b for a, b in zip(r, s)] for r, s in zip(self.rows, other.rows)]
        return Matrix(rows, self.height, self.width)

    def __rmul__(self, factor):
        return Matrix([[factor * a for a in r] for r in self.rows], self.height, self.width)

    def __sub__(self, other):
        return self + -1 * other

    def __matmul__(self, other):
        columns = Matrix(other.rows, self.width, other.width).t.rows
        rows = [[sum(a * b for a, b in zip(r, c) if a and b) for c in columns] for r in self.rows]
        return Matrix(rows, self.height, other.width)


def number(text):
    if type(text) is not str:
        raise ValueError("a number must be a string")
    return Fraction(text)


def read(rows, height, width):
    Matrix(rows, height, width)
    return Matrix([[number(a) for a in r] for r in rows], height, width)


def stack(*parts):
    return Matrix([r for p in parts for r in p.rows], sum(p.height for p in parts), parts[0].width)


def variables(*lengths):
    """For each variable, the matrix that picks it from all of them stacked."""
    d = sum(lengths)
    rows = iter([[int(i == j) for j in range(d)] for i in range(d)])
    return [Matrix([next(rows) for _ in range(length)], length, d) for length in lengths]


def form(matrix, *parts):
    return stack(*parts).t @ matrix @ stack(*parts)


def square(*parts):
    return stack(*parts).t @ stack(*parts)


def semidefinite(z, factor):
    d = z.height
    root = read(factor["L"], d, len(factor["L"][0]) if d else 0)
    t = read(factor["T"], d, d) if "T" in factor else variables(d)[0]
    rest = (form(z, t) - root @ root.t).rows
    return (
        z.rows == z.t.rows
        and all(t.rows[i][j] == (i == j) for i in range(d) for j in range(i + 1))
        and all(r[i] >= sum(abs(a) for a in r) - abs(r[i]) for i, r in enumerate(rest))
    )


def checks(file):
    """Yields the name of each check, and whether it passes."""
    plant, law, witness, causal = file["plant"], file["controller"], file["witness"], file["causal"]
    n, p, m, k = len(plant["A"]), len(plant["Bu"][0]), len(plant["Bw"][0]), len(law["A"])
    if file["format"] != "nehari-certificate/1" or type(causal) is not bool or 0 in (n, p, m):
        raise ValueError("not a certificate")
    a, bu, bw = read(plant["A"], n, n), read(plant["Bu"], n, p), read(plant["Bw"], n, m)
    weights = read(plant["Q"], n, n), read(plant["S"], n, p), read(plant["R"], p, p)

    def cost(x, u):
        cross = x.t @ weights[1] @ u
        return form(weights[0], x) + cross + cross.t + form(weights[2], u)

    def move(x, u, w):
        return a @ x + bu @ u + bw @ w

    def pair(value, epsilon):
        v = number(value)
        pairs = {"ratio": (v, (v - 1) * number(epsilon)), "regret": (1, v), "hinf": (0, v)}
        return pairs[file["objective"]]

    yield "cost", semidefinite(cost(*variables(n, p)), witness["cost"])

    epsilon = file.get("epsilon", "0")
    rho, gamma = pair(file["upper"], epsilon)
    part, direct = witness["storage"], read(law["D"], p, m)
    stored, mu = read(part["Y"], 2 * n + k, 2 * n + k), number(part["mu"])
    yield "causality", causal or not any(any(r) for r in direct.rows)
    yield "upperSigns", rho >= 0 and gamma >= 0 and mu > 0
    x, xi, y, w, v = variables(n, k, n, m, p)
    u = read(law["C"], p, k) @ xi + direct @ w - read(law["Kx"], p, n) @ x
    later = move(x, u, w), read(law["A"], k, k) @ xi + read(law["B"], k, m) @ w, move(y, v, w)
    supply = rho * cost(y, v) + gamma * square(w) - cost(x, u) - mu * square(x, xi)
    yield "step", semidefinite(supply + form(stored, *later) - form(stored, x, xi, y), part["step"])
    tail = number(part["kappa"]) * square(variables(n, k, n)[2]) - stored
    yield "tail", semidefinite(tail, part["tail"])

    rho, gamma = pair(file["lower"], file.get("lowerEpsilon", epsilon))
    if "adversary" not in witness:
        yield "trivial", 0 <= rho <= 1 and gamma < 0
        return
    part = witness["adversary"]
    g, f, mu, c = len(part["G"]), len(part["F"]), number(part["mu"]), number(part["c"])
    ahead, out, q0 = read(part["G"], g, g), read(part["W"], m, g), read(part["q0"], g, 1)
    back, gain, p0 = read(part["F"], f, f), read(part["K"], p, n), read(part["p0"], f, 1)
    after, floor = read(part["Y"], n + g, n + g), read(part["X"], n + g, n + g)
    before, decay = read(part["B"], n + f, n + f), read(part["D"], f, f)
    yield "lowerSigns", rho >= 0 and gamma >= 0 and mu > 0
    y, q = variables(n, g)
    v, w = read(part["J"], p, g) @ q - gain @ y, out @ q
    paid = rho * cost(y, v) + gamma * square(w) + mu * square(y, q)
    yield "after", semidefinite(after - form(after, move(y, v, w), ahead @ q) - paid, part["after"])
    yield "afterSign", semidefinite(after, part["afterSign"])
    y, r = variables(n, f)
    v = read(part["V"], p, f) @ r - gain @ y
    fall = form(before, y, back @ r) - form(before, a @ y + bu @ v, r)
    yield "before", semidefinite(fall - rho * cost(y, v), part["before"])
    yield "decay", semidefinite(decay - form(decay, back) - variables(f)[0], part["decay"])
    yield "decaySign", semidefinite(decay, part["decaySign"])
    y, t = variables(n, 1)
    join = form(before, y, p0 @ t) + c * square(t) - form(after, y, q0 @ t)
    yield "join", semidefinite(join, part["join"])
    x, q, u = variables(n, g, p)
    rise = form(floor, move(x, u, out @ q), ahead @ q) - form(floor, x, q)
    yield "floor", semidefinite(cost(x, u) + rise, part["floor"])
    start = (0 * (bw @ out @ q0), q0) if causal else (bw @ out @ q0, ahead @ q0)
    yield "gap", c < form(floor, *start).rows[0][0]


def once(members):
    if len(dict(members)) < len(members):
        raise ValueError("a member is given twice")
    return dict(members)


def main(path):
    try:
        with open(path, encoding="utf-8") as stream:
            file = json.load(stream, object_pairs_hook=once)
        failed = [name for name, passed in checks(file) if not passed]
    except (OSError, ValueError, LookupError, TypeError, ZeroDivisionError) as error:
        print(f"malformed: {error!r}", file=sys.stderr)
        return 2
    print("fails: " + ", ".join(failed) if failed else f"holds: {file['lower']} to {file['upper']}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
