"""What every table of the engine file shares."""

from pydantic import BaseModel, ConfigDict


class FileTable(BaseModel):
    # Deferred, because only EngineFile's own validator is ever needed.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
