"""Whether the crank lasts: the fatigue of each fillet and oil hole over the running range, after IACS UR M53."""
