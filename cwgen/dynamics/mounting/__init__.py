"""The block as a rigid body on springs: what drives it, what it is like if nobody says, and how it moves."""
