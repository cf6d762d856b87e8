"""Whole answers about an engine that need no CAD kernel: analysis, balancing and searches."""
