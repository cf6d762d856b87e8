"""What the 3D view draws."""
