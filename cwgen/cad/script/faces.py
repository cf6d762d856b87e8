"""Flat shapes in plain CadQuery. Those that a crank needs are pasted into its script, so they use nothing of cwgen."""

import math

import cadquery as cq


def polar(radius: float, angle: float) -> tuple[float, float]:
    return radius * math.cos(math.radians(angle)), radius * math.sin(math.radians(angle))


def face(sketch: cq.Workplane) -> cq.Face:
    return cq.Face.makeFromWires(sketch.close().wires().vals()[0])  # type: ignore[arg-type]


def disc(radius: float, centre: tuple[float, float] = (0, 0)) -> cq.Face:
    return cq.Face.makeFromWires(cq.Wire.makeCircle(radius, (*centre, 0), (0, 0, 1)))


def turned(shape: cq.Shape, angle: float) -> cq.Shape:
    return shape.rotate((0, 0, 0), (0, 0, 1), angle)


def hull(radius: float, distance: float, other_radius: float) -> cq.Face:
    """A circle about the origin and another on +x, joined by their tangents."""
    lean = math.degrees(math.acos((radius - other_radius) / distance))
    x, y = polar(other_radius, lean)
    sketch = cq.Workplane().moveTo(*polar(radius, lean)).threePointArc((-radius, 0), polar(radius, -lean))
    return face(sketch.lineTo(distance + x, -y).threePointArc((distance + other_radius, 0), (distance + x, y)))


def rounded(shape: cq.Shape, radius: float, *originals: cq.Shape) -> cq.Face:
    """With a fillet at each corner that none of the originals has."""
    (whole,) = shape.clean().Faces()
    old = [vertex.Center() for original in originals for vertex in original.Vertices()]
    new = [vertex for vertex in whole.Vertices() if all((vertex.Center() - at).Length > 1e-5 for at in old)]
    return whole.fillet2D(radius, new) if radius and new else whole


def blended(radius: float, web: cq.Shape, *others: cq.Shape) -> cq.Face:
    """United, with a fillet wherever two outlines cross."""
    return rounded(web.fuse(*others), radius, web, *others)


def rim(r1: float, half_angle: float) -> cq.Workplane:
    """A sketch that starts with a weight's outer arc, centred on +x."""
    return cq.Workplane().moveTo(*polar(r1, -half_angle)).threePointArc((r1, 0), polar(r1, half_angle))


def sector(hub: float, r1: float, sector_angle: float) -> list[cq.Shape]:
    return [face(rim(r1, sector_angle / 2).lineTo(0, 0))]


def ring_sector(hub: float, r1: float, r2: float, sector_angle: float, neck: float) -> list[cq.Shape]:
    """A ring between r2 and r1, on a wedge that joins it to the hub."""
    ring = face(rim(r1, sector_angle / 2).lineTo(0, 0)).cut(disc(r2))
    return [ring, face(rim(r2, neck / 2).lineTo(0, 0))]


def forged_sector(hub: float, r1: float, sector_angle: float, corner_radius: float) -> list[cq.Shape]:
    """Its flanks run from the ends of the rim to touch the hub."""
    half = sector_angle / 2
    touches = half + math.degrees(math.acos(hub / r1))
    if touches < 180:
        weight = face(rim(r1, half).lineTo(*polar(hub, touches)).threePointArc((-hub, 0), polar(hub, -touches)))
    else:  # the flanks meet before they reach the hub
        weight = face(rim(r1, half).lineTo(hub / math.cos(math.radians(touches)), 0))
    corners = [vertex for vertex in weight.Vertices() if vertex.Center().Length > hub + 1e-6]
    radius = min(corner_radius, polar(r1, half)[1] / 2)
    return [weight.fillet2D(radius, corners) if radius else weight]


def cam_cut(
    hub: float, r1: float, sector_angle: float, cam: tuple[float, float, float], corner_radius: float | None = None
) -> list[cq.Shape]:
    """A sector, turned again to the `cam`: its centre's x and y, and its radius. With a corner radius it is forged."""
    blank = sector(hub, r1, sector_angle) if corner_radius is None else forged_sector(hub, r1, sector_angle, 0)
    weight = blank[0].intersect(disc(cam[2], cam[:2])).clean().Faces()[0]
    corners = [vertex for vertex in weight.Vertices() if vertex.Center().Length > hub + 1e-6]
    radius = min(corner_radius or 0, polar(r1, sector_angle / 2)[1] / 2)
    return [weight.fillet2D(radius, corners) if radius else weight]


def segment(hub: float, r1: float, chord: float, corner_radius: float = 0) -> list[cq.Shape]:
    """All that lies beyond a chord."""
    weight = face(rim(r1, math.degrees(math.acos(chord / r1))))
    return [rounded(weight, min(corner_radius, 0.4 * (r1 - chord)))]


def necked_segment(hub: float, r1: float, chord: float, neck: float) -> list[cq.Shape]:
    """A segment, on a wedge that joins it to the hub."""
    side = chord * math.tan(math.radians(neck / 2))
    return [*segment(hub, r1, chord), face(cq.Workplane().polyline([(0, 0), (chord, -side), (chord, side)]))]


def forged_segment(hub: float, r1: float, chord: float, corner_radius: float) -> list[cq.Shape]:
    """A segment, on an arm that joins it to the hub."""
    depth = r1 - chord
    return [*segment(hub, r1, chord, corner_radius), hull(hub, chord + depth / 2, min(0.48 * depth, 0.9 * hub))]


def lobe(hub: float, circle: float, r1: float = math.inf, corner_radius: float = 0) -> list[cq.Shape]:
    """A circle of this diameter through the axis, turned down to r1."""
    whole = disc(circle / 2, (circle / 2, 0))
    return [rounded(whole.intersect(disc(r1)), corner_radius, whole, disc(r1)) if r1 < circle else whole]


def seat(hub: float, chord: float) -> list[cq.Shape]:
    """The hub, squared off to a flat for a bolted weight."""
    sides = cq.Workplane().polyline([(0, -hub), (chord, -hub), (chord, hub), (0, hub)])
    return [face(sides.threePointArc((-hub, 0), (0, -hub)))]


def cut_away(
    r1: float,
    lobe_radii: tuple[float, float],
    throw: float,
    cut_aways: tuple[float, ...],
    root_fillet: float = math.inf,
    corner_radius: float = 0,
) -> cq.Face:
    """A full circle, cut away to these depths ahead of the pin and behind it. The lobe holds the hub and the boss."""
    hub, boss = max(lobe_radii), lobe_radii[1]
    lean = math.asin(min((hub - boss) / max(throw, r1 - boss), 0.5))  # of the lobe's flanks
    top = hub * math.sin(lean) + math.sqrt(r1**2 - hub**2) * math.cos(lean)  # where they meet the rim
    web = disc(r1)
    for side, depth in zip((1, -1), cut_aways, strict=True):
        if depth:
            x = top - depth
            y = hub / math.cos(lean) - x * math.tan(lean)
            room = min(depth, math.sqrt(r1**2 - x**2) - y)
            corners = [(x, y), (x + 2 * r1 * math.cos(lean), y - 2 * r1 * math.sin(lean)), (x, y + 2 * r1)]
            cutter = face(cq.Workplane().polyline([(a, side * b) for a, b in corners]))
            cutter = rounded(cutter, min(root_fillet, 0.8 * room))
            web = rounded(web.cut(cutter), min(corner_radius, 0.15 * room), web, cutter)
    return web


def traced(outline: list[list[tuple[float, ...]]]) -> cq.Shape:
    """The first loop, less the others. Each step is a line to (x, y), or an arc through (x, y) and on to (x, y)."""
    faces = []
    for loop in outline:
        sketch = cq.Workplane().moveTo(*loop[-1][-2:])
        for x, y, *end in loop:
            sketch = sketch.threePointArc((x, y), (end[0], end[1])) if end else sketch.lineTo(x, y)
        faces.append(face(sketch))
    return faces[0].cut(*faces[1:]) if faces[1:] else faces[0]
