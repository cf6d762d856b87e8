"""Plane regions of lines and arcs: their moments, booleans and rounded corners."""
