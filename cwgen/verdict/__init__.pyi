from . import balancing as balancing
