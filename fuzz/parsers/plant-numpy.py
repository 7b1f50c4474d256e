import numpy as np

h = 2**-1
A = np.array([[h, 2], [-(h**2), 3 * h]], dtype=float)
B = np.array([[1, 0], [-3, 2]]).T
Bw = [1, -2]
Q = np.diag([1, 2]) + np.eye(2)
R = np.ones((2, 2)) + np.diag([3, 1]) @ np.identity(2)
for k in range(3):
    print(A @ B)
