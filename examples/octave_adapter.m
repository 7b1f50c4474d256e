% Competitive-ratio control in doubles, on Octave's control package, as `nehari check --run` calls it.
%
%     nehari check --run 'octave --quiet --no-history examples/octave_adapter.m'
%
% To check your own code, replace solve(). Return any subset of these names.
pkg load control

function require_hypotheses(A, Bu, Bw, Q, R)
  n = rows(A);
  p = columns(Bu);
  if !isequal([size(A), rows(Bu), rows(Bw), size(Q), size(R)], [n, n, n, n, n, n, p, p])
    error("the shapes do not fit");
  end
  if !issymmetric(Q) || !issymmetric(R) || !any(Bw(:))
    error("Q or R is not symmetric, or Bw is zero");
  end
  chol(Q);
  chol(R);
end

function X = symmetric(X)
  X = (X + X') / 2;
end

function s = solve(A, Bu, Bw, Q, R)
  require_hypotheses(A, Bu, Bw, Q, R);
  [n, m] = size(Bw);

  s.P = dare(A, Bu, Q, R);
  Lam = (R + Bu' * s.P * Bu) \ Bu';
  s.Klqr = Lam * s.P * A;
  s.AK = A - Bu * s.Klqr;
  s.Z1 = dlyap(s.AK, symmetric(Bu * Lam));  % X = A X A' + C

  s.T = dare(A', eye(n), symmetric(Bu / R * Bu'), symmetric(inv(Q)));
  W = symmetric(inv(inv(Q) + s.T));
  s.AT = A - A * s.T * W;

  % W + M solves a Riccati equation with no weight on its input. For a square Bw, M is 0.
  N = W;
  if m < n
    N = dare(s.AT, Bw, W, zeros(m));
  end
  s.M = N - W;
  s.RM = Bw' * N * Bw;
  s.KM = s.RM \ (Bw' * N * s.AT);
  s.AM = s.AT - Bw * s.KM;

  s.U = dlyap(s.AK', s.AM, s.P * Bw * s.KM);  % X = A X B + C
  E = (s.P - s.AK' * s.U) * Bw;
  s.Pi = dlyap(s.AK', symmetric(E / s.RM * E'));

  % With Pi = L L', the equation of Kgamma is symmetric in L' Kgamma. It can be singular.
  [turn, sizes] = eig(symmetric(s.Pi));
  L = turn * sqrt(max(sizes, 0));
  lambda = max(eig(symmetric(L' * s.Z1 * L)));
  s.ratio = 1 + lambda;
  reach = zeros(n);
  if lambda > 1e-14
    reach = s.AK * s.Z1 / lambda;
  end
  s.Kgamma = reach * (E + s.AK' * L * pinv(eye(n) - L' * reach * s.AK' * L, 1e-11) * L' * reach * E);
  s.Fgamma = s.AK - s.Kgamma / s.RM * E';

  s.A = [s.AT, zeros(n); s.Kgamma * s.KM, s.Fgamma];
  s.B = [Bw; s.Kgamma];
  s.C = Lam * [s.U, -s.Pi];
  s.Kx = s.Klqr;
end

% jsonencode keeps only 15 digits, so the matrices are written here.
function text = encode(s)
  members = {};
  for [value, name] = s
    row = ["[" strjoin(repmat({"%.17g"}, 1, columns(value)), ",") "],"];
    members{end + 1} = sprintf('"%s": [%s]', name, sprintf(row, value')(1:end - 1));
  end
  text = regexprep(["{" strjoin(members, ",\n") "}"], "Inf", "Infinity");
end

paths = argv();
plant = jsondecode(fileread(paths{1}));
try
  text = encode(solve(plant.A, plant.Bu, plant.Bw, plant.Q, plant.R));
catch failure
  text = jsonencode(struct("refused", failure.message));
end
file = fopen(paths{2}, "w");
fputs(file, text);
fclose(file);
