"""Crank and counterweight shapes in closed form: proportions, sizing and clearances."""
