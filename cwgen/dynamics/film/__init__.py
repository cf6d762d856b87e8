"""The oil film of a plain bearing: Reynolds's equation, the mobility that follows from it, and the journal's orbit."""
