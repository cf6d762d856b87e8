"""Measuring files, judging them against tolerances, and planning corrections."""
