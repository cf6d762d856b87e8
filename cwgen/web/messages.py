"""What the page may ask. Anything else is refused before it reaches the engine."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, FiniteFloat

from cwgen.engine.limits import MAX_ENGINE_FILE_BYTES

Words = Annotated[str, Field(max_length=4000)]
FileId = Annotated[str, Field(pattern=r"^[0-9a-f]{32}$")]  # of a dropped file, from its name and its content


class Message(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Draft(Message):
    """An engine file that is being worked on."""

    filename: Words
    text: Annotated[str, Field(max_length=MAX_ENGINE_FILE_BYTES)]
    files: Annotated[dict[Words, FileId], Field(max_length=16)] = {}  # those dropped on this design, by name
    line_end: Literal["\n", "\r\n"] = "\n"  # of the file as it is saved; the text always has the first


class Edit(Message):
    """`crank` chooses a usual crank by its name, and `confirm` takes the guessed figures as right."""

    action: Literal["set", "add", "remove", "crank", "confirm"]
    place: Annotated[list[int | Annotated[str, Field(pattern=r"^\w{1,60}$")]], Field(min_length=1, max_length=5)]
    value: Words = ""


class DesignRequest(Message):
    draft: Draft
    edits: Annotated[list[Edit], Field(max_length=1000)] = []
    units: Words = "metric"
    pinned: dict[Words, FiniteFloat] = {}  # the headline figures of the design to compare with


class BuildRequest(Message):
    draft: Draft
    extras: Annotated[list[Words], Field(max_length=16)] = []
    units: Words = "metric"


class ToolRequest(Message):
    """For a study, a job at the bench, or the check or import of a `model`."""

    draft: Draft | None = None
    model: FileId | None = None
    options: Annotated[dict[Words, Words], Field(max_length=64)] = {}
    units: Words = "metric"
