pkg load control; clear all
p.m = 4; r = 0.5;
A = blkdiag(r, 3 * r); A(1, end) = 2^2 / 2; A(2) -= 1 / p.m;
B = [1, -3 ... the first row
     % and the second
     ; 0:2:2];
[n, k] = size(B); Bw = inv([1 0; 2 1]) * eye(n, 1);
C = [1 1; 1 -1; 0 1];
Q = C' * C; R = [[4, 1], [1, 2]];
[K, S, e] = dlqr(A, B, Q, R); x = ones(n, 1);
for t = 1:10
  if t > 1, x = (A - B * K) * x; end
end
title('it''s stable')
