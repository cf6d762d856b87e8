"""Choosing the counterweights and shafts, and making them fit."""
