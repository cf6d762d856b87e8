"""How near the moving parts come to each other, and to the crankcase."""
