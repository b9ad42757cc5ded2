// The marks that each part of the style makes of a shape.
import { invert, transformPoints } from "../geometry/affine";
import { hatchLines } from "../geometry/hatching";
import { massPaths } from "../geometry/massing";
import { FULL_TURN, RADIANS_PER_DEGREE } from "../geometry/numbers";
import { cornersOf, forEachEdge } from "../geometry/rings";
import { traceLine } from "../geometry/route";
import type { Area, Mark, Ring } from "../marks/types";
import type { Stage } from "./stage";
import type { Pen } from "./style";

/** Makes one part of the style's marks for an area in drawing coordinates: none if it is off. */
export type Layer = (stage: Stage, area: Area) => Mark[];

export const washLayer: Layer = (stage, { rings, rule }) => {
  const color = stage.style.wash;
  return color
    ? [{ kind: "wash", color, rings: rings.map((ring) => stage.place(ring)), rule }]
    : [];
};

export const fillLayer: Layer = (stage, { rings, rule }) => {
  const { fill: color, water } = stage.style;
  if (!color) return [];
  const { texture, border, scatter, angle } = water;
  const random = stage.studio.markRandom;
  const [a, b, c, d] = stage.toSheet;
  const radians = angle === undefined ? random.uniform(0, FULL_TURN) : angle * RADIANS_PER_DEGREE;
  const [x, y] = transformPoints([Math.cos(radians), -Math.sin(radians)], [a, b, c, d, 0, 0]);
  return [
    {
      kind: "fill",
      seed: random.uint32() | 0,
      rings: rings.map((ring) => stage.place(ring)),
      ...{ color, rule, texture, border, scatter },
      bleed: water.inward ? -water.bleed : water.bleed,
      direction: Math.atan2(y, x),
      sheetSize: Math.max(stage.target.width, stage.target.height),
    },
  ];
};

/** One stroke for each side, as a polygon is drawn. Fields leave them alone. */
export function sideStrokes(stage: Stage, pen: Pen, rings: readonly Ring[]): Mark[] {
  const marks: Mark[] = [];
  forEachEdge(rings, (...ends) => marks.push(stage.stroke(pen, traceLine(stage.where, ends))));
  return marks;
}

export const massLayer: Layer = (stage, { rings, rule }) => {
  const { mass } = stage.style;
  if (!mass) return [];
  const { scatter, weight } = stage.brush(mass.pen.name);
  const gap = Math.max(1.2 * scatter, 0.9 * weight, 0.1);
  const paths = massPaths(stage.where, rings, rule, { ...mass, gap }, stage.studio.markRandom);
  for (const ring of mass.outline ? rings : []) {
    paths.push(
      [...ring, ring[0], ring[1]].flatMap((value, index) => (index % 2 ? [value, 1] : value)),
    );
  }
  return paths.map((path) => stage.stroke(mass.pen, path));
};

/** The canvas in drawing coordinates, with room for a field to carry a line in from outside. */
export function visibleArea({ target, toSheet }: Stage): Ring {
  const margin = Math.max(target.width, target.height);
  const around = { left: -margin, top: -margin, right: 2 * margin, bottom: 2 * margin };
  return transformPoints(cornersOf(around), invert(toSheet));
}

export const hatchLayer: Layer = (stage, { rings, rule }) => {
  const { hatch, hatchPen, stroking } = stage.style;
  const pen = hatchPen ?? (stroking ? stage.style.pen : undefined);
  if (!hatch || !pen || stage.zoom === 0) return [];
  if (hatch.pattern) return hatch.pattern(stage, { rings, rule }, pen);
  const { where } = stage;
  const random = stage.studio.markRandom;
  const current = stage.current();
  return hatchLines(where, rings, rule, hatch, random, visibleArea(stage)).map((ends) => {
    const weight = hatchPen ? pen.weight * random.uniform(0.9, 1.1) : pen.weight;
    return stage.stroke(pen, traceLine(where, ends, current), weight);
  });
};

/** Everything inside a shape, in the order it is painted. */
export const insideLayers: Layer = (stage, area) =>
  [washLayer, fillLayer, massLayer, hatchLayer].flatMap((layer) => layer(stage, area));

/** The area inside one outline. Where it crosses itself, all that it encloses counts. */
export function areaOf(ring: Ring): Area {
  return { rings: ring.length < 6 ? [] : [ring], rule: "nonzero" };
}
