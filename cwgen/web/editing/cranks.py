"""The usual cranks, by the names that builders know them by."""

from dataclasses import dataclass


@dataclass(frozen=True)
class UsualCrank:
    """The keys that make it, as they are typed. What is empty is left to the suggestions."""

    type: str
    cylinders: int
    bank_angle: str = ""
    throws: str = ""
    split: str = ""
    firing_order: str = ""

    @property
    def values(self) -> dict[str, str]:
        return {
            "layout.type": self.type,
            "layout.cylinders": str(self.cylinders),
            "layout.bank_angle": self.bank_angle,
            "layout.throws": self.throws,
            "layout.split": self.split,
            "engine.firing_order": self.firing_order,
        }


USUAL_CRANKS = {
    "Single": UsualCrank("inline", 1),
    "360° parallel twin": UsualCrank("inline", 2, throws="0, 0", firing_order="1-2"),
    "180° parallel twin": UsualCrank("inline", 2, throws="0, 180", firing_order="1-2"),
    "270° parallel twin": UsualCrank("inline", 2, throws="0, 90", firing_order="1-2"),
    "45° V-twin": UsualCrank("v", 2, "45"),
    "60° V-twin": UsualCrank("v", 2, "60"),
    "90° V-twin": UsualCrank("v", 2, "90"),
    "Boxer twin": UsualCrank("boxer", 2),
    "120° triple": UsualCrank("inline", 3, throws="0, 120, 240"),
    "Flat-plane inline four": UsualCrank("inline", 4, throws="0, 180, 180, 0", firing_order="1-3-4-2"),
    "Cross-plane inline four": UsualCrank("inline", 4, throws="0, 270, 90, 180", firing_order="1-3-2-4"),
    "90° V4, 180° crank": UsualCrank("v", 4, "90", throws="0, 180"),
    "90° V4, 360° crank": UsualCrank("v", 4, "90", throws="0, 0"),
    "Boxer four": UsualCrank("boxer", 4),
    "Inline five": UsualCrank("inline", 5),
    "Inline six": UsualCrank("inline", 6),
    "60° V6": UsualCrank("v", 6, "60", split="even"),
    "90° V6 with split pins": UsualCrank("v", 6, "90", split="even"),
    "VR6": UsualCrank("vr", 6, "15"),
    "Boxer six": UsualCrank("boxer", 6),
    "Cross-plane V8": UsualCrank("v", 8, "90"),
    "Flat-plane V8": UsualCrank("v", 8, "90", throws="0, 180, 180, 0", firing_order="1-5-3-7-4-8-2-6"),
    "72° V10": UsualCrank("v", 10, "72"),
    "60° V12": UsualCrank("v", 12, "60"),
    "Five-cylinder radial": UsualCrank("radial", 5),
}
