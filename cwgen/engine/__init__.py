"""What the user describes: the model, its units, and reading it from a file."""
