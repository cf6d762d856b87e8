"""From the tables to complete cylinders: their places, pins, rods, masses and stages."""
