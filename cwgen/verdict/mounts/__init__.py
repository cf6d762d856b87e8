"""What is felt: the block's modes on its mounts, its motion, and the force into the frame."""
