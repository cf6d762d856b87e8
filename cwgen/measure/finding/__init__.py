"""Finding the crank among a model's bodies: its axis, journals, rods and pistons."""
