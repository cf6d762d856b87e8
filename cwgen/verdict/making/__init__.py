"""Whether a design can be made and put together: the way in for each drill, the press fits, and the keys."""
