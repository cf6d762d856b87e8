"""[oil]: the oil, and the shells that it runs in."""

from typing import Annotated

from cwgen.engine import units
from cwgen.engine.oil import GRADES, grade_named
from cwgen.engine.tables.base import FileTable, about
from cwgen.engine.tables.fields import Length, LengthOrZero, Reads, figure


class OilTable(FileTable):
    """The oil and the bearing shells, for the oil films."""

    viscosity: Annotated[float, figure(units.VISCOSITY)] | None = about(
        "the oil's viscosity in the film, in mPa·s", "from `grade` and `temperature`"
    )
    grade: Annotated[str, Reads(grade_named, choices=tuple(GRADES))] | None = about(
        "the oil's grade, such as `5W-30`, `SAE 40` or `VG 68`", "`10W-40`"
    )
    temperature: Annotated[float, figure(units.TEMPERATURE)] | None = about(
        "the oil's temperature in the film, in °C, which is 10 to 30 °C above the sump's", "120 °C"
    )
    clearance: Annotated[float, figure(units.RUNNING_CLEARANCE)] | None = about(
        "the bearings' clearance, on the diameter", "0.001 of each journal's diameter"
    )
    main_width: Length | None = about("the width of the mains' shells", "each journal's length between its fillets")
    big_end_width: Length | None = about("the width of the big ends' shells", "the rod's width, less the pin's fillets")
    main_groove: LengthOrZero = about("the width of an oil groove right round the mains' shells", "none", default=0.0)
    big_end_groove: LengthOrZero = about("the same for the big ends", "none", default=0.0)
