"""Judging a design: whether it is balanced, clears and holds, and how it twists."""
