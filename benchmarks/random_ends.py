"""Random ends, thrust faces, pressed pins and drillings for the engines of `random_builds`."""

import random
from typing import Any

Table = dict[str, Any]


def add_ends(seed: int, file: Table) -> Table:
    """They have a stream of chance of their own, so that a seed keeps the rest of its engine."""
    chance, engine = random.Random(f"ends {seed}"), file["engine"]
    size = min(max(engine["bore"], 0.6 * engine["stroke"]), 1.4 * engine["stroke"])
    nose, tail = [], []
    for number in range(1, len(file.get("shaft", ())) + 1) if chance.random() < 0.6 else ():
        journal = {"shaft": number, "diameter": engine["stroke"] * chance.uniform(0.18, 0.32), "length": 0.2 * size}
        nose += [journal, _seat(chance, 0.8 * journal["diameter"]) | {"shaft": number}]
        tail.append(journal)
    if (crank := file.get("crank")) is not None:
        _construction(chance, crank, engine["stroke"])
        main = crank.get("main_diameter", 0.42 * engine["stroke"] if "construction" in crank else 0.62 * size)
        if chance.random() < 0.4:
            crank.pop("keyway_width", None)
            nose += _shaft_end(chance, main)
        if not crank.get("overhung") and chance.random() < 0.5:
            crank.pop("bolt_holes", None)
            tail += chance.choice([_shaft_end, _flanged_end])(chance, main)
        crank["count_keys"] = chance.random() < 0.3
        if chance.random() < 0.2:
            crank["end_fillet"] = size * chance.uniform(0.005, 0.03)
        if chance.random() < 0.2:
            file["main"] = [{"number": 1 if crank.get("overhung") else 2, "thrust": True}]
    return file | {"nose": nose, "tail": tail}


def _construction(chance: random.Random, crank: Table, stroke: float) -> None:
    if "oil_hole" in crank and chance.random() < 0.6:
        crank["oil_hole_angle"] = chance.uniform(-30, 80)
    if chance.random() < 0.15:
        for key in ("main_diameter", "pin_diameter", "taper"):
            crank.pop(key, None)
        crank |= {"construction": "pressed", "interference": stroke * chance.uniform(0.0005, 0.0012)}
    elif "pin_bore" in crank and chance.random() < 0.6:
        crank |= chance.choice([{"pin_bore_slant": chance.uniform(-25, 35)}, {"bored_pins": [1]}])


def _seat(chance: random.Random, diameter: float) -> Table:
    seat: Table = {"diameter": diameter, "length": diameter * chance.uniform(0.8, 1.6)}
    if chance.random() < 0.5:
        seat["end_diameter"] = diameter - seat["length"] / chance.choice([5, 10])
    if chance.random() < 0.7:
        seat |= {"keyway": "din"} if 8 < diameter < 130 else {"keyway_width": 0.25 * diameter}
        seat["keyway_angle"] = chance.choice([0, 90, chance.uniform(0, 360)])
    return seat


def _shaft_end(chance: random.Random, main: float) -> list[Table]:
    seat = _seat(chance, main * chance.uniform(0.6, 0.8))
    steps = [{"diameter": main * chance.uniform(0.85, 1.1), "length": 0.4 * main}, seat]
    major = round(seat.get("end_diameter", seat["diameter"]) * chance.uniform(0.6, 0.95), 1)
    if chance.random() < 0.5:
        steps.append({"thread": f"M{major}x{major / 12:.2f}", "length": major})
    elif chance.random() < 0.6:
        seat["thread"] = f"M{0.35 * major:.1f}x{major / 20:.2f}"
    return steps


def _flanged_end(chance: random.Random, main: float) -> list[Table]:
    flange: Table = {"diameter": main * chance.uniform(1.8, 2.2), "length": 0.2 * main}
    flange["bolt_holes"] = chance.choice([4, 6, 7])
    if chance.random() < 0.6:
        flange["dowel_diameter"] = 0.12 * main
    register = {"diameter": 0.9 * main, "length": 0.1 * main, "bore": 0.4 * main}
    register["bore_depth"] = main * chance.uniform(0.1, 0.7)
    return [{"diameter": main * chance.uniform(0.9, 1.3), "length": 0.3 * main}, flange, register]
