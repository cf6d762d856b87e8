"""The bare crank as a row of segments: how the file's keys make one, and its mass, holes and twist."""
