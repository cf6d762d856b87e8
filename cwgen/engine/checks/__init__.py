"""Faults between keys that are each well formed, and doubts about figures that are legal."""
