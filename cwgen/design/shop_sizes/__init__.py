"""Sizes that a shop would choose: rims on one radius, mirrored webs alike, and round figures."""
