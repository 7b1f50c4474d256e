# Competitive-ratio control in doubles, on Julia's standard library, as `nehari check --run` calls it.
#
#     nehari check --run 'julia --startup-file=no --compile=min -O0 examples/julia_adapter.jl'
#
# Each plant starts Julia afresh, so compiling would take far longer than solving.
# To check your own code, replace solve(). Return any subset of these names.
using LinearAlgebra

symmetric(X) = (X + X') / 2

# The stabilising X = H + A'X (I + G X)⁻¹ A, by doubling.
function riccati(A, G, H)
    for _ in 1:80
        step = inv(I + G * H)
        A, G, H = A * step * A, symmetric(G + A * step * G * A'), symmetric(H + A' * H * step * A)
        iszero(A) && return H
    end
    error("a Riccati equation has no stabilising solution")
end

# X = A X B + C, for stable A and B.
sylvester(A, B, C) = reshape((I - kron(Matrix(B'), Matrix(A))) \ vec(C), size(C))

function solve(A, Bu, Bw, Q, R)
    (n, m), p = size(Bw), size(Bu, 2)
    (size(A), size(Bu), size(Q), size(R)) == ((n, n), (n, p), (n, n), (p, p)) || error("bad shapes")
    isposdef(Q) && isposdef(R) && !iszero(Bw) || error("Q or R is not definite, or Bw is zero")

    G = symmetric(Bu * (R \ Bu'))
    P = riccati(A, G, Q)
    Λ = (R + Bu' * P * Bu) \ Bu'
    Klqr = Λ * P * A
    AK = A - Bu * Klqr
    maximum(abs, eigvals(AK)) < 1 - 4eps() || error("(A, Bu) is not stabilisable")
    Z1 = symmetric(sylvester(AK, AK', Bu * Λ))

    T = riccati(Matrix(A'), Q, G)
    W = symmetric(inv(inv(Q) + T))
    AT = A - A * T * W

    # The equation of M, once its cross term is removed. For a square Bw, M is 0.
    R0 = Bw' * W * Bw
    A0 = AT - Bw * (R0 \ (Bw' * W * AT))
    M = m == n ? zeros(n, n) : riccati(A0, symmetric(Bw * (R0 \ Bw')), symmetric(A0' * W * A0))
    RM = Bw' * (W + M) * Bw
    KM = RM \ (Bw' * (W + M) * AT)
    AM = AT - Bw * KM

    U = sylvester(AK', AM, P * Bw * KM)
    E = (P - AK' * U) * Bw
    Pi = symmetric(sylvester(AK', AK, E * (RM \ E')))

    # With Pi = L L', the equation of Kgamma is symmetric in L' Kgamma. It can be singular.
    sizes, turn = eigen(Symmetric(Pi))
    L = turn .* sqrt.(max.(sizes, 0))'
    λ = maximum(eigvals(Symmetric(L' * Z1 * L)))
    reach = λ > 1e-14 * max(1, sum(abs, Z1 .* Pi)) ? AK * Z1 / λ : zeros(n, n)
    Kgamma = reach * (E + AK' * L * pinv(I - L' * reach * AK' * L; atol = 1e-11) * L' * reach * E)
    Fgamma = AK - Kgamma * (RM \ E')

    # Remark 3: each new state gives the last w away, so x alone can drive the controller.
    C = Λ * [U -Pi]
    lift = [Bw; Kgamma] * pinv(Bw)
    F = [AT zeros(n, n); Kgamma * KM Fgamma] - lift * Bu * C
    (; ratio = 1 + λ, P, Klqr, AK, Z1, T, AT, M, RM, KM, AM, U, Pi, Kgamma, Fgamma,
     A = F, Bx = F * lift - lift * AK, C, Kx = Klqr - C * lift)
end

# The standard library has no JSON, but a plant file is only named lists of rows.
function decode(text)
    row(found) = permutedims(parse.(Float64, split(found[1], ',')))
    matrix(rows) = reduce(vcat, map(row, eachmatch(r"\[([^][]+)\]", rows)))
    Dict(found[1] => matrix(found[2]) for found in eachmatch(r"\"(\w+)\"\s*:([^\"]+)", text))
end

encode(x::Real) = replace(string(x), "Inf" => "Infinity")
encode(X::AbstractVector) = "[" * join(map(encode, X), ",") * "]"
encode(X::AbstractMatrix) = encode([X[i, :] for i in axes(X, 1)])
encode(s::NamedTuple) = "{" * join(["\"$name\": " * encode(s[name]) for name in keys(s)], ",\n") * "}"

plant = decode(read(ARGS[1], String))
text = try
    length(plant) == 5 || error("this adapter takes only A, Bu, Bw, Q and R")
    encode(solve(plant["A"], plant["Bu"], plant["Bw"], plant["Q"], plant["R"]))
catch failure
    "{\"refused\": \"" * replace(sprint(showerror, failure), r"[\"\\\s]" => " ") * "\"}"
end
write(ARGS[2], text)
