from . import mesh as mesh
from . import shells as shells
from . import solids as solids
from . import step as step
