"""Balancing with trial weights: the runs as they are typed, the influence that they show, and its file."""
