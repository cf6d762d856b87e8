"""One figure of an engine varied over a range: what can be varied, what is aimed at, and the search for the best."""
