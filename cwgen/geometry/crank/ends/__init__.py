"""The steps beyond the end mains, and at the ends of a balance shaft: their shapes, sizes and checks."""
