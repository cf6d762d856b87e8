"""Counterweights: a type for each kind, and their mass, screws and stress."""
