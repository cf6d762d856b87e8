"""Whether the bearings live: their shells, the least oil film in each, and where an oil hole does least harm."""
