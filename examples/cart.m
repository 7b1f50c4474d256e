% A cart that is pushed for steps of length h. Its position costs more than its speed.
h = 0.5;
A = [1 h; 0 1];
B = [h^2/2; h];
Bw = [0; 1];
C = [2 0; 0 1];
Q = C'*C;
R = 3;
[K, S, e] = dlqr(A, B, Q, R);
