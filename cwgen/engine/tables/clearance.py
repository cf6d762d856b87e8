"""[clearance]: what surrounds the crank."""

from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import (
    Length,
    LengthOrZero,
)


class ClearanceTable(FileTable):
    """What the crank must clear. Sizes that you leave out are estimated."""

    skirt: LengthOrZero | None = about(
        "the distance from the wrist pin's centre to the piston's lowest point over the weights", "0.18 of the bore"
    )
    crankcase_radius: Length | None = about(
        "the distance from the crank axis to the inside of the crankcase",
        "the rod's length less the crank radius, but at most 1.5 strokes, and at least what the big end sweeps",
    )
    big_end_diameter: Length | None = about("the outside diameter of the rod's big end", "1.6 pin diameters")
    rod_thickness: Length | None = about(
        "the rod's thickness along the crank, outside its thrust faces", "0.85 of `rod_width`"
    )
    margin: LengthOrZero | None = about("the gap to keep to pistons, crankcase and shafts", "0.02 of the stroke")
