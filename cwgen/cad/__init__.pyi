from . import bodies as bodies
from . import dxf as dxf
from . import export as export
from . import growing as growing
from . import kernel as kernel
from . import modelling as modelling
from . import projection as projection
from . import script as script
