"""The user's side of a model's bodies: what they are called, which are chosen, and what they are made of."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from cwgen.cad.names import read_label
from cwgen.engine import units
from cwgen.engine.checks.plausibility import doubt_density
from cwgen.engine.reading.text import shown
from cwgen.engine.units import Figure
from cwgen.errors import InputError
from cwgen.findings import Finding
from cwgen.measure.finding.roles import CRANK

_MOST_LISTED = 40


@dataclass(frozen=True)
class Label:
    """How a body is known. Numbers count from the largest body."""

    number: int
    name: str  # that no other body has
    stem: str  # as the file has it
    density: float | None  # that cwgen wrote into the name

    def answers_to(self, key: str) -> bool:
        names = self.name.lower(), self.stem.lower()
        return key in names or any(fnmatchcase(name, key) for name in names)


def labels_of(names: Sequence[str]) -> list[Label]:
    read = [read_label(name) for name in names]
    repeats = Counter(stem for stem, _ in read)
    return [
        Label(number, stem if stem and repeats[stem] == 1 else f"{stem or 'body'} {number}", stem, density)
        for number, (stem, density) in enumerate(read, 1)
    ]


def listed(items: Iterable[str], between: str = ", ") -> str:
    shown_items = list(items)
    more = len(shown_items) - _MOST_LISTED
    if more > 0:
        shown_items[_MOST_LISTED:] = [f"and {more} more"]
    return between.join(shown_items)


def chosen_bodies(keys: Sequence[str | int] | str | None, labels: Sequence[Label]) -> list[int] | None:
    """Indices, from numbers, names, patterns such as "web*", "1,2,5" or "all"."""
    if not keys:
        return None
    chosen = set[int]()
    for key in map(str, [keys] if isinstance(keys, str) else keys):
        if found := _answering(key, labels):
            chosen.update(found)
        elif key.lower() == "all":
            chosen.update(range(len(labels)))
        else:
            chosen.update(
                n for item in key.split(",") for n in _answering(item, labels) or _refuse(item, "count", labels)
            )
    return sorted(chosen)


@dataclass(frozen=True)
class Densities:
    """In falling rank: a body's own, `given` for the main material, the one in a body's name, `default`."""

    given: float | None
    by_body: Mapping[str, float]
    default: float

    @classmethod
    def read(cls, given: Figure, by_body: Mapping[str, float | str] | None, default: float) -> "Densities":
        own = {str(k): units.option(f"density of {k}", value, units.DENSITY) for k, value in (by_body or {}).items()}
        return cls(units.optional("density", given, units.DENSITY), own, default)

    @property
    def doubts(self) -> list[Finding]:
        return [doubt for value in (self.given, *self.by_body.values()) for doubt in doubt_density("density", value)]

    def stated(self, labels: Sequence[Label], roles: Sequence[str]) -> list[float | None]:
        """Each body's own density, where the user or its name gives one. A key may also be a role, as `pistons`."""
        own: dict[int, float] = {}
        for key, density in self.by_body.items():
            in_role = [n for n, role in enumerate(roles) if role == key.strip().lower().removesuffix("s")]
            own |= dict.fromkeys(
                _answering(key, labels) or in_role or _refuse(key, "give a density to", labels), density
            )
        main = labels[roles.index(CRANK)].density
        return [
            own.get(n) or (label.density and (self.given if label.density == main else None)) or label.density
            for n, label in enumerate(labels)
        ]


def _answering(key: str, labels: Sequence[Label]) -> list[int]:
    """A number means that body, even if another is called so."""
    key = key.strip().lower()
    numbered = [n for n, label in enumerate(labels) if key == str(label.number)]
    return numbered or [n for n, label in enumerate(labels) if key and label.answers_to(key)]


def _refuse(key: str, purpose: str, labels: Sequence[Label]) -> list[int]:
    names = listed(f"{label.number} ({label.name})" for label in labels)
    raise InputError(
        Finding(
            "no-such-body",
            "there is no body {key} to {purpose}. The bodies are {names}",
            key=shown(key),
            purpose=purpose,
            names=names,
        )
    )
