"""Kinematics, orders, firing, torque, loads and the solvers, all as sums of rotating unbalances."""
