// Outlines and profiles as smoothly shaded geometry, and the metals that it is drawn in.
import * as THREE from "three";

// Layers: a quick frame draws ROUGH in place of FINE, which holds the edges and the small details of turned parts.
export const [FINE, ROUGH] = [1, 2];
const CREASE = Math.cos(Math.PI / 7); // facets that meet more sharply than this keep their edge

/** Triangles and the lines of their sharp edges, on shared corners: without a graphics card, each corner takes time. */
export class Solid {
  corners = [];
  normals = [];
  triangles = [];
  edges = [];

  /** A polygon and its holes, each a list of [x, y], between two z. `tapers` slope its faces, as in pieces.py. */
  prism([outline, ...holes], start, end, tapers = []) {
    const creases = tapers.flatMap(({ foot, top }) => [foot, top]).sort((a, b) => a - b);
    const rings = [wound(outline, false), ...holes.map((hole) => wound(hole, true))].map((ring) => creases.reduce(cutAt, ring));
    const [near, far] = [new Face(start, 1, tapers), new Face(end, -1, tapers)];
    const points = rings.flat();
    const triangles = THREE.ShapeUtils.triangulateShape(rings[0], rings.slice(1)).map((triangle) => triangle.map((index) => points[index]));
    for (const { from, polygons } of strips(triangles, creases)) for (const face of [near, far]) this.#flat(polygons, face, face.normalAfter(from));
    for (const ring of rings) this.#wall(stations(ring), near, far);
    return this;
  }

  /** A closed profile of [z, radius], turned about the z axis. */
  turned(profile, steps) {
    const turns = circle(0, 0, 1, steps);
    let last = null;
    for (const { point, normal, sharp } of stations(wound(profile, false))) {
      const first = this.corners.length / 3;
      for (const [cos, sin] of turns) this.#corner(point.y * cos, point.y * sin, point.x, normal.y * cos, normal.y * sin, normal.x);
      for (let step = 0; last && step < steps; step++) {
        const [here, next] = [first + step, first + ((step + 1) % steps)];
        if (!sharp && point.y) this.triangles.push(here - steps, here, next);
        if (!sharp && last.y) this.triangles.push(here - steps, next, next - steps);
        if (sharp && point.y) this.edges.push(here, next);
      }
      last = point;
    }
    return this;
  }

  object(colour) {
    const surface = geometry(this.corners).setAttribute("normal", new THREE.Float32BufferAttribute(this.normals, 3));
    const lines = new THREE.BufferGeometry().setAttribute("position", surface.getAttribute("position"));
    const edges = new THREE.LineSegments(lines.setIndex(this.edges), EDGE);
    edges.layers.set(FINE);
    return new THREE.Mesh(surface.setIndex(this.triangles), metal(colour)).add(edges);
  }

  /** Convex polygons in one plane of a face. */
  #flat(polygons, face, normal) {
    const made = new Map();
    const corner = (point) => {
      if (!made.has(point)) made.set(point, this.#corner(point.x, point.y, face.at(point.x), normal.x, 0, normal.y));
      return made.get(point);
    };
    const back = face.inward > 0 ? 1 : 0; // the near face is seen from behind
    for (const polygon of polygons) {
      for (let next = 2; next < polygon.length; next++) {
        this.triangles.push(corner(polygon[0]), corner(polygon[next - 1 + back]), corner(polygon[next - back]));
      }
    }
  }

  #wall(along, near, far) {
    along.forEach(({ point: { x, y }, normal, sharp }, index) => {
      const low = this.#corner(x, y, near.at(x), normal.x, normal.y, 0);
      const high = this.#corner(x, y, far.at(x), normal.x, normal.y, 0);
      if (sharp) this.edges.push(low, high);
      else if (index) {
        this.triangles.push(low - 2, low, high, low - 2, high, high - 2);
        this.edges.push(low - 2, low, high - 2, high);
      }
    });
  }

  #corner(x, y, z, nx, ny, nz) {
    this.normals.push(nx, ny, nz);
    return this.corners.push(x, y, z) / 3 - 1;
  }
}

/** One end of a prism. Its metal lies toward `inward`, which is ±1. */
class Face {
  constructor(z, inward, tapers) {
    this.z = z;
    this.inward = inward;
    this.tapers = tapers.filter((taper) => taper.inward === inward);
  }

  at(x) {
    let z = this.z;
    for (const { foot, top, depth } of this.tapers) z += this.inward * depth * Math.min(Math.max((x - foot) / (top - foot), 0), 1);
    return z;
  }

  /** Its x and z, from this x to the next crease. */
  normalAfter(x) {
    const slope = this.tapers.reduce((sum, { foot, top, depth }) => sum + (foot <= x && x < top ? depth / (top - foot) : 0), 0);
    return new THREE.Vector2(slope, -this.inward).normalize();
  }
}

/** A part that is turned from a profile of [z, radius], in both its forms. */
export function turned(colour, profile) {
  const least = 0.1 * Math.max(...profile.map(([, radius]) => radius));
  const isFar = (point, other) => Math.hypot(point[0] - other[0], point[1] - other[1]) > least;
  const plain = profile.filter((point, index) => isFar(point, profile.at(index - 1)) || isFar(point, profile[(index + 1) % profile.length]));
  const fine = new Solid().turned(profile, 36).object(colour);
  const rough = new Solid().turned(plain.length > 2 ? plain : profile, 24).object(colour).clear();
  fine.layers.set(FINE);
  rough.layers.set(ROUGH);
  return new THREE.Group().add(fine, rough);
}

export function circle(x, y, radius, steps = 32) {
  const angles = Array.from({ length: steps }, (_, step) => (2 * Math.PI * step) / steps);
  return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

export function geometry(corners) {
  return new THREE.BufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(corners, 3));
}

/** A round bar from one point to another. */
export function bar([start, end], diameter, material) {
  const [from, to] = [start, end].map((point) => new THREE.Vector3(...point));
  const made = new THREE.Mesh(new THREE.CylinderGeometry(diameter / 2, diameter / 2, from.distanceTo(to), 32), material);
  made.position.copy(from).lerp(to, 0.5);
  made.quaternion.setFromUnitVectors(new THREE.Vector3(0, 1, 0), to.sub(from).normalize());
  return made;
}

/** The ring with a corner wherever it crosses this x. */
function cutAt(ring, x) {
  const cut = [];
  let from = ring.at(-1);
  for (const to of ring) {
    if ((from.x - x) * (to.x - x) < -1e-9) cut.push(new THREE.Vector2(x, from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x)));
    cut.push((from = to));
  }
  return cut;
}

/** Convex polygons, cut and sorted into the strips between these rising x. */
function strips(polygons, creases) {
  const found = [-Infinity, ...creases].map((from) => ({ from, polygons: [] }));
  for (let rest of polygons) {
    for (let strip = 0; rest.length > 2; strip++) {
      const x = creases[strip] ?? Infinity;
      const cut = cutAt(rest, x);
      found[strip].polygons.push(cut.filter((corner) => corner.x < x + 1e-4));
      rest = cut.filter((corner) => corner.x > x - 1e-4);
    }
  }
  return found;
}

/** Without repeated points, and running the wanted way round. */
function wound(points, clockwise) {
  const all = points.map((point) => new THREE.Vector2(point[0], point[1]));
  const ring = all.filter((point, index) => point.distanceTo(all.at(index - 1)) > 1e-6);
  return THREE.ShapeUtils.isClockWise(ring) === clockwise ? ring : ring.reverse();
}

/** Once round a ring and back to its start, with outward normals. A sharp corner comes twice, the second time as `sharp`. */
function stations(ring) {
  const outward = (from, to) => new THREE.Vector2(to.y - from.y, from.x - to.x);
  const found = [];
  ring.forEach((point, index) => {
    const before = outward(ring.at(index - 1), point);
    const after = outward(point, ring[(index + 1) % ring.length]);
    // A shared normal is weighted by length, so that a long flat stays flat beside the small facets of an arc.
    if (before.dot(after) >= CREASE * before.length() * after.length()) found.push({ point, normal: before.add(after).normalize(), sharp: false });
    else found.push({ point, normal: before.normalize(), sharp: false }, { point, normal: after.normalize(), sharp: true });
  });
  return [...found, found[0]];
}

const EDGE = new THREE.LineBasicMaterial({ color: "#0b1018", transparent: true, opacity: 0.45 });
const metals = new Map();

// Three lamps that move with the eye. They are summed at the corners, which is quick even without a graphics card.
const vertexShader = `
  uniform vec3 colour;
  varying vec3 lit;
  float lamp(vec3 facing, vec3 to, float tightness) { return pow(max(dot(facing, normalize(to)), 1e-4), tightness); }
  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vec3 facing = normalize(normalize(normalMatrix * normal) + 0.6 * (normalize(seen.xyz) + vec3(0.0, 0.0, 1.0)));
    float light = 0.36 + 0.5 * lamp(facing, vec3(-0.35, 0.5, 0.8), 1.3) + 0.24 * lamp(facing, vec3(0.85, 0.1, 0.5), 3.0)
      + 0.2 * lamp(facing, vec3(0.1, -0.85, 0.5), 8.0);
    lit = light * colour + 0.2 * lamp(facing, vec3(-0.25, 0.45, 0.85), 20.0);
    gl_Position = projectionMatrix * seen;
  }`;
const fragmentShader = "varying vec3 lit; void main() { gl_FragColor = vec4(lit, 1.0); }";

export function metal(colour) {
  if (!metals.has(colour)) {
    const uniforms = { colour: { value: new THREE.Color(colour).convertLinearToSRGB() } };
    const behindEdges = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
    metals.set(colour, new THREE.ShaderMaterial({ uniforms, vertexShader, fragmentShader, ...behindEdges }));
  }
  return metals.get(colour);
}

/** Keeps what one scene made for the next, since a change leaves most parts as they were. */
export class Store {
  #kept = new Map();
  #used = new Map();

  /** A copy of `make(...figures)`, which shares its geometry. */
  copyOf(make, ...figures) {
    const key = make.name + JSON.stringify(figures);
    if (!this.#used.has(key)) this.#used.set(key, this.#kept.get(key) ?? make(...figures));
    return this.#used.get(key).clone();
  }

  /** Frees what was not asked for since the last sweep. */
  sweep() {
    for (const [key, made] of this.#kept) if (!this.#used.has(key)) made.traverse((object) => object.geometry?.dispose());
    [this.#kept, this.#used] = [this.#used, new Map()];
  }
}
