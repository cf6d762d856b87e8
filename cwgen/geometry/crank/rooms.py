"""Sharing out the length between two throws, among the two webs and the main that stand there."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cwgen.engine.specs import CrankSpec, MainSpec
from cwgen.errors import InputError
from cwgen.findings import Finding, Phrase, at_most, mm
from cwgen.geometry.crank.sizes import PinPlace

_FITS = 0.01  # mm: sizes that were typed in inches, or rounded, need not add up more nearly


class WebWidths(NamedTuple):
    by_number: dict[int, float]  # with their shoulders; each inner main takes what its two webs leave
    findings: list[Finding]


def web_widths(spec: CrankSpec, throws: Sequence[Sequence[PinPlace]], usual: float) -> WebWidths:
    """A web has its own width, or else takes what a main of given length leaves, or else has the `usual` one."""
    widths, findings = {}, list[Finding]()
    for number in range(1, web_count(spec, len(throws)) + 1):
        widths[number] = spec.web_widths.get(number, usual)
    for main, room, webs in _rooms(throws):
        if (length := spec.mains.get(main, MainSpec()).length) is None:
            continue
        free = [web for web in webs if web not in spec.web_widths]
        fixed = [web for web in webs if web not in free or "web_width" in spec.sizes]
        spare = room - length - sum(widths[web] for web in fixed)
        if spare < (-_FITS if len(fixed) == 2 else 0.02 * room) or (spare > _FITS and not free):
            raise InputError(_misfit(spec, main, length, room, {web: widths[web] for web in fixed}))
        if len(fixed) == 2 and spare > _FITS:
            findings.append(_widened(main, free, usual + spare / len(free), usual))
        left = room - length - sum(widths[web] for web in webs if web not in free)
        widths |= {web: left / len(free) for web in free}
    return WebWidths(widths, findings)


def web_count(spec: CrankSpec, throws: int) -> int:
    return 1 if spec.overhung else 2 * throws


def _rooms(throws: Sequence[Sequence[PinPlace]]) -> Iterator[tuple[int, float, tuple[int, int]]]:
    """Each inner main's number, the length from the pin before it to the pin after, and its webs' numbers."""
    for number, (before, after) in enumerate(pairwise(throws), 1):
        yield number + 1, after[0].start - before[-1].end, (2 * number, 2 * number + 1)


def _misfit(spec: CrankSpec, main: int, length: float, room: float, webs: dict[int, float]) -> Finding:
    given = [Phrase("web {number} is {width} wide", number=number, width=mm(width)) for number, width in webs.items()]
    left = room - sum(webs.values())
    if len(webs) == 2 and left > 0:
        remedy = Phrase("Give a length of {left:.6g}, or leave out one of the three", left=mm(left))
    elif left > 0.1 * room:
        remedy = Phrase("Give a length of at most {most:.3g}, to leave room for the webs", most=at_most(0.6 * left))
    else:
        remedy = Phrase("Give narrower webs, or set the cylinders further apart")
    key = f"{spec.entry_of(main)}.length"
    return Finding(
        "main-and-webs-misfit",
        "{key} = {length}: main {main} and its two webs must fill the {room} between their pins{given}",
        "{remedy}",
        keys=[key, "crank.web_width"],
        key=key,
        length=mm(length),
        main=main,
        room=mm(room),
        given=Phrase(", and {webs}", webs=Phrase.joined(given, " and ")) if given else "",
        remedy=remedy,
    )


def _widened(main: int, webs: Sequence[int], width: float, usual: float) -> Finding:
    return Finding(
        "webs-widened",
        "to leave main {main} its length, {webs} {width:.4g} wide, and not crank.web_width = {usual}",
        "Give a [[web]] its own web_width to choose otherwise",
        keys=["crank.web_width", "main"],
        main=main,
        webs=f"webs {webs[0]} and {webs[1]} are" if len(webs) == 2 else f"web {webs[0]} is",
        width=mm(width),
        usual=mm(usual),
    )
