"""The whole engine file."""

from typing import get_args, get_origin

from cwgen.engine.tables.base import FileTable
from cwgen.engine.tables.clearance import ClearanceTable
from cwgen.engine.tables.crank import (
    CounterweightsTable,
    CrankTable,
    ExternalTable,
    HeavyMetalTable,
    HoleTable,
    MainTable,
    ShaftTable,
    WebTable,
)
from cwgen.engine.tables.cylinders import CylinderTable, EngineTable, LayoutTable
from cwgen.engine.tables.drawing import DrawingTable
from cwgen.engine.tables.ends import StepTable
from cwgen.engine.tables.fields import Text
from cwgen.engine.tables.gas import GasTable
from cwgen.engine.tables.imported import ImportedTable
from cwgen.engine.tables.mounting import BlockTable, MountTable, PointTable
from cwgen.engine.tables.oil import OilTable
from cwgen.engine.tables.parts import MassTable, PartsTable
from cwgen.engine.tables.tolerance import ToleranceTable
from cwgen.engine.tables.torsion import TorsionTable


class EngineFile(FileTable):
    name: Text | None = None
    engine: EngineTable = EngineTable.model_construct()
    layout: LayoutTable | None = None
    cylinder: tuple[CylinderTable, ...] = ()
    parts: PartsTable | None = None
    mass: tuple[MassTable, ...] = ()
    crank: CrankTable | None = None
    main: tuple[MainTable, ...] = ()
    nose: tuple[StepTable, ...] = ()
    tail: tuple[StepTable, ...] = ()
    counterweights: CounterweightsTable = CounterweightsTable.model_construct()
    web: tuple[WebTable, ...] = ()
    hole: tuple[HoleTable, ...] = ()
    external: tuple[ExternalTable, ...] = ()
    shaft: tuple[ShaftTable, ...] = ()
    clearance: ClearanceTable = ClearanceTable.model_construct()
    heavy_metal: HeavyMetalTable | None = None
    gas: GasTable | None = None
    tolerance: ToleranceTable | None = None
    torsion: TorsionTable | None = None
    drawing: DrawingTable = DrawingTable.model_construct()
    oil: OilTable = OilTable.model_construct()
    block: BlockTable = BlockTable.model_construct()
    mount: tuple[MountTable, ...] = ()
    point: tuple[PointTable, ...] = ()
    imported: ImportedTable | None = None


def _tables(listed: bool) -> dict[str, type[FileTable]]:
    return {
        name: kind
        for name, field in EngineFile.model_fields.items()
        if (get_origin(field.annotation) is tuple) == listed
        for kind in get_args(field.annotation) or (field.annotation,)
        if isinstance(kind, type) and issubclass(kind, FileTable)
    }


LISTS = _tables(listed=True)  # those written [[name]]
TABLES = _tables(listed=False) | LISTS
