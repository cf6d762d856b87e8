"""Which of a crank's clear round faces are its pins and its main journals, among shoulders, discs and noses."""

import math
from collections.abc import Sequence
from itertools import pairwise

from cwgen.measure.rounds import Round, chains

# Each is a share of the face's own radius.
_GROOVE = 0.4  # the widest groove or collar within one journal
_SHOULDER = 0.15  # a face that is shorter carries no rod
_BEARING = 0.4  # and one shorter than this is a main only for want of a better
_THRUST_COLLAR = 0.56  # or shorter than this, if it steps down to a longer one


def find_pins(journals: Sequence[Round]) -> list[Round]:
    """By rising z, from the journals of a crank whose axis is the frame's."""
    lands = _lands(journals)
    slimmest = min((face.radius for face in lands if face.on_axis() and _is_long(face)), default=0.0)
    faces = [face for face in lands if not face.on_axis() and face.length > _SHOULDER * face.radius]
    faces = [face for face in faces if face.radius > 0.25 * slimmest]  # not dowels
    faces = [face for face in faces if not any(_is_web_of(face, other) for other in faces)]
    steps = chains(faces, lambda one, other: one.on_axis(other.centre) and _adjacent(one, other))
    faces = [max(step, key=lambda face: face.area) for step in steps]
    widest = max((face.radius for face in faces if abs(face.centre) > 0.5 * face.radius), default=0.0)
    faces = [face for face in faces if face.radius > 0.3 * widest]
    throw = max((abs(face.centre) for face in faces), default=0.0)
    return sorted((face for face in faces if abs(face.centre) > 0.45 * throw), key=lambda face: face.z)  # not cams


def find_mains(journals: Sequence[Round], pins: Sequence[Round]) -> list[Round]:
    """Between two pins, and beyond the end pins, the nearest face that is neither a shoulder nor a disc."""
    central = [face for face in _lands(journals) if face.on_axis()]
    if not pins:
        return _rotor_mains(central)
    slender = [face for face in central if is_slender(face, pins)] or central
    slender = [face for face in slender if face.length > _SHOULDER * face.radius]
    places = [-math.inf, *(face.z for face in pins), math.inf]
    front, *inner, rear = ([face for face in slender if low < face.z < high] for low, high in pairwise(places))
    mains = [main for bay in inner if bay for main in _alike(bay, max(bay, key=lambda face: face.length))]
    ends = [bay for bay in (front[::-1], rear) if bay]
    bays = [[face for face in end if not any(_is_shoulder_of(face, other, pins) for other in end)] for end in ends]
    likeliest = [([face for face in bay if _is_long(face)] or bay)[0] for bay in bays]
    overhung = len(ends) == 1 and not any(inner)
    for faces, bay, own, opposite in zip(ends, bays, likeliest, likeliest[::-1], strict=True):
        like_inner = [face for face in faces if any(face.same_cylinder(main, 0.01) for main in mains[: len(inner)])]
        # A short main before a long nose looks like a shoulder, but the crank's other end has its like.
        like_opposite = [face for face in faces if face not in bay and face.same_cylinder(opposite, 0.01)]
        nearest = (like_inner or like_opposite or [own])[0]
        mains = [*mains, *(_alike(bay, nearest) if overhung else [nearest])]
    return sorted(mains, key=lambda face: face.z)


def _lands(journals: Sequence[Round]) -> list[Round]:
    """By rising z, with each journal whole that an oil groove parts in two."""

    def across_a_groove(one: Round, other: Round) -> bool:
        between = (face for face in journals if min(one.z, other.z) < face.z < max(one.z, other.z))
        return (
            one.same_cylinder(other, 5e-3)
            and _adjacent(one, other)
            and all(one.same_cylinder(f, 0.35) for f in between)
        )

    lands = sorted(map(_one_land, chains(journals, across_a_groove)), key=lambda face: face.z)
    return [face for face in lands if not any(_is_groove_of(face, other) for other in lands)]


def _adjacent(one: Round, other: Round) -> bool:
    return one.overlap(other.start, other.end) > -_GROOVE * min(one.radius, other.radius)


def _one_land(faces: Sequence[Round]) -> Round:
    largest = max(faces, key=lambda face: face.area)
    return largest.between(min(face.start for face in faces), max(face.end for face in faces))


def _is_groove_of(face: Round, other: Round) -> bool:
    return other.start < face.start and face.end < other.end


def _is_long(face: Round) -> bool:
    return face.length > _BEARING * face.radius


def _is_shoulder_of(face: Round, main: Round, pins: Sequence[Round]) -> bool:
    """A step between a web and its main: too short for a bearing, and not so much thicker as a main is than a nose."""
    is_short = face.length < min(_THRUST_COLLAR * face.radius, 0.8 * main.length) or (
        face.length < 0.45 * min(main.length, *(pin.length for pin in pins)) and face.length < face.radius
    )
    steps_down = 0.6 * face.radius < main.radius < face.radius and abs(main.z - pins[0].z) > abs(face.z - pins[0].z)
    return is_short and steps_down and _adjacent(face, main)


def is_slender(face: Round, pins: Sequence[Round]) -> bool:
    """Whether it could be a main of the crank that has these pins, and not a disc or a drum."""
    throw, pin = max(abs(face.centre) for face in pins), max(face.radius for face in pins)
    return face.radius < max(throw + 0.5 * pin, 1.5 * pin)


def _is_web_of(disc: Round, pin: Round) -> bool:
    """A round web that is off the axis. A step that is concentric with a pin is a web only if it covers the axis."""
    carries = disc.radius > 1.15 * pin.radius and abs(disc.centre - pin.centre) < disc.radius
    is_step = disc.on_axis(pin.centre) and abs(disc.centre) > disc.radius
    return carries and not is_step and _is_long(pin) and _adjacent(disc, pin)


def _rotor_mains(central: Sequence[Round]) -> list[Round]:
    """Without pins to go by: the diameter that several faces share over the greatest length."""
    classes = [_alike(central, face) for face in central]
    return max(classes, key=lambda faces: (len(faces) > 1, sum(face.length for face in faces)), default=[])


def _alike(faces: Sequence[Round], one: Round) -> list[Round]:
    return [face for face in faces if abs(face.radius / one.radius - 1) < 0.02]
