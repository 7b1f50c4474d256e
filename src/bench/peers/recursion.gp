\\ The competitive ratio by doubling and squaring, with no error control.
\\ PLANT is a file with A, Bu, Bw, Q and R as the benchmark writes them, and DIGITS the precision.
default(parisizemax, 2^32);
digs = eval(getenv("DIGITS"));
default(realprecision, digs);
tiny = 10.^(-digs \ 2);
lines = readstr(getenv("PLANT"));
at = 0;

nextmatrix() =
{
  my(m = eval(lines[at++]), n = eval(lines[at++]), x = matrix(m, n));
  for(i = 1, m, for(j = 1, n, x[i, j] = eval(lines[at++]) * 1.));
  x;
}

\\ X = h + a'X(1 + gX)^-1 a
riccati(a, g, h) =
{
  my(n = #a, both, closed);
  while(normlp(a) > tiny,
    both = matsolve(1 + g * h, concat(a, g));
    closed = both[, 1..n];
    h += a~ * h * closed;
    g += a * both[, n+1..2*n] * a~;
    a *= closed);
  h;
}

\\ X = aXb + x
sylvester(a, b, x, symmetric) =
{
  while(normlp(a) * normlp(b) > tiny^2, x += a * x * b; a *= a; b = if(symmetric, a~, b * b));
  x;
}

largest(s) =
{
  my(p = s / trace(s), last = 0, value = trace(s));
  while(abs(value - last) > tiny * value, last = value; p *= p; p /= trace(p); value = trace(s * p));
  value;
}

{
  A = nextmatrix(); Bu = nextmatrix(); Bw = nextmatrix(); Q = nextmatrix(); R = nextmatrix();
  G = Bu * matsolve(R, Bu~);
  P = riccati(A, G, Q);
  L = matsolve(R + Bu~ * P * Bu, Bu~);
  AK = A - Bu * (L * P * A);
  Z = sylvester(AK, AK~, Bu * L, 1);
  T = riccati(A~, Q, G);
  W = (Q^-1 + T)^-1;
  AT = A - A * T * W;
  N = W;
  if(#Bw < #A,
    C = Bw * matsolve(Bw~ * W * Bw, Bw~);
    F = AT - C * W * AT;
    N += riccati(F, C, F~ * W * F));
  RM = Bw~ * N * Bw;
  KM = matsolve(RM, Bw~ * N * AT);
  U = sylvester(AK~, AT - Bw * KM, P * Bw * KM, 0);
  E = P * Bw - AK~ * (U * Bw);
  Gram = sylvester(AK~, AK, E * matsolve(RM, E~), 1);
  lambda = largest(Z * Gram);
  Kgamma = matsolve(lambda - AK * Z * AK~ * Gram, AK * (Z * E));
  print(1 + lambda);
}
quit;
