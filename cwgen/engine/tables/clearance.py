"""[clearance]: what surrounds the crank."""

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.fields import (
    Length,
    LengthOrZero,
)


class ClearanceTable(FileTable):
    skirt: LengthOrZero | None = None
    crankcase_radius: Length | None = None
    big_end_diameter: Length | None = None
    rod_thickness: Length | None = None
    margin: LengthOrZero | None = None
