"""Leaving the weights heavy, so that drilling corrects the errors of manufacture."""
