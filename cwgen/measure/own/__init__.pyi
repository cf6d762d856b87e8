from . import adopting as adopting
from . import joining as joining
from . import meshes as meshes
from . import proof as proof
