A = 2; B = 1; K = 1.6; S = 4.2; E = 0.4; N = 3; C1 = [1; 0]; D12 = [0; 1]; D11 = 0;
Ts = 0.1; gamma = 2; Ad = 1; Bd = 2; global g; load x y; clear z
