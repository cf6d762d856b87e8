"""Solids and their export."""
