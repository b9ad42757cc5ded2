// The marks that each part of the style makes of a shape.
import { invert, transformPoints } from "../engine/geometry/affine";
import { hatchLines } from "../engine/geometry/hatching";
import { massPaths } from "../engine/geometry/massing";
import { FULL_TURN, RADIANS_PER_DEGREE, smoothstep } from "../engine/geometry/numbers";
import { cornersOf, forEachEdge } from "../engine/geometry/rings";
import { traceLine } from "../engine/geometry/route";
import type { Area, Mark, Ring } from "../engine/marks/types";
import type { DrawingCall } from "./drawing-call";
import type { Pen } from "./style";

/** Above this border, the rim stops fading out and runs all round. The default is lower. */
const RIM_STARTS = 0.5;

/** Makes one part of the style's marks for an area in drawing coordinates: none if it is off. */
export type Layer = (call: DrawingCall, area: Area) => Mark[];

export const washLayer: Layer = (call, { rings, rule }) => {
  const color = call.style.wash;
  return color ? [{ kind: "wash", color, rings: rings.map((ring) => call.place(ring)), rule }] : [];
};

export const fillLayer: Layer = (call, { rings, rule }) => {
  const { fill: color, water } = call.style;
  if (!color) return [];
  const { texture, border, scatter, angle } = water;
  const random = call.random;
  const [a, b, c, d] = call.toSheet;
  const radians = angle === undefined ? random.uniform(0, FULL_TURN) : angle * RADIANS_PER_DEGREE;
  const [x, y] = transformPoints([Math.cos(radians), -Math.sin(radians)], [a, b, c, d, 0, 0]);
  return [
    {
      kind: "fill",
      seed: random.uint32() | 0,
      rings: rings.map((ring) => call.place(ring)),
      ...{ color, rule, texture, border, scatter },
      bleed: water.inward ? -water.bleed : water.bleed,
      ...(border > RIM_STARTS && { rim: smoothstep(RIM_STARTS, 0.9, border) }),
      direction: Math.atan2(y, x),
      sheetSize: Math.max(call.target.width, call.target.height),
    },
  ];
};

/** One stroke for each side, as a polygon is drawn. Fields leave them alone. */
export function sideStrokes(call: DrawingCall, pen: Pen, rings: readonly Ring[]): Mark[] {
  const marks: Mark[] = [];
  forEachEdge(rings, (...ends) => marks.push(call.stroke(pen, traceLine(call.where, ends))));
  return marks;
}

export const massLayer: Layer = (call, { rings, rule }) => {
  const { mass } = call.style;
  if (!mass) return [];
  const { scatter, weight } = call.brush(mass.pen.name);
  const gap = Math.max(1.2 * scatter, 0.9 * weight, 0.1);
  const paths = massPaths(call.where, rings, rule, { ...mass, gap }, call.random);
  for (const ring of mass.outline ? rings : []) {
    paths.push(
      [...ring, ring[0], ring[1]].flatMap((value, index) => (index % 2 ? [value, 1] : value)),
    );
  }
  return paths.map((path) => call.stroke(mass.pen, path));
};

/** The canvas in drawing coordinates, with room for a field to carry a line in from outside. */
export function visibleArea({ target, toSheet }: DrawingCall): Ring {
  const margin = Math.max(target.width, target.height);
  const around = { left: -margin, top: -margin, right: 2 * margin, bottom: 2 * margin };
  return transformPoints(cornersOf(around), invert(toSheet));
}

export const hatchLayer: Layer = (call, { rings, rule }) => {
  const { hatch, hatchPen, stroking } = call.style;
  const pen = hatchPen ?? (stroking ? call.style.pen : undefined);
  if (!hatch || !pen || call.zoom === 0) return [];
  if (hatch.pattern) return hatch.pattern(call, { rings, rule }, pen);
  const { where } = call;
  const random = call.random;
  const current = call.current();
  return hatchLines(where, rings, rule, hatch, random, visibleArea(call)).map((ends) => {
    const weight = hatchPen ? pen.weight * random.uniform(0.9, 1.1) : pen.weight;
    return call.stroke(pen, traceLine(where, ends, current), weight);
  });
};

/** Everything inside a shape, in the order it is painted. */
export const insideLayers: Layer = (call, area) =>
  [washLayer, fillLayer, massLayer, hatchLayer].flatMap((layer) => layer(call, area));

/** The area inside one outline. Where it crosses itself, all that it encloses counts. */
export function areaOf(ring: Ring): Area {
  return { rings: ring.length < 6 ? [] : [ring], rule: "nonzero" };
}
