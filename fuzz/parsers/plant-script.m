clear; clc
%{
A = 7;
%}
n = 2;
A = [0.5, 2   % the first row
     -2.5D-1 ...
     3/2];
sys_note = 'it''s small';
B_u = [1 0; -3 2]';
bw = [eye(1); -2*ones(1, 1)];
Q = diag([2 3]), R = [4 1; 1 n]
