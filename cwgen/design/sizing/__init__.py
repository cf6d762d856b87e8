"""From an unbalance to a weight that has it, on a plane that has room for it."""
