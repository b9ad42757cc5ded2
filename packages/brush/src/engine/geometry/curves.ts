// Routes for splines, arcs and circles.
import type { Random } from "@p5-atelier/core";
import { FULL_TURN, lengthOf, lerp, RADIANS_PER_DEGREE, shortestTurn } from "./numbers";
import { headingOf, type Route } from "./route";

/** x, y and pressure. */
export type Knot = readonly [x: number, y: number, pressure: number];

/** A route and the point where it starts. */
export interface PlacedRoute extends Route {
  readonly x: number;
  readonly y: number;
}

type Pair = readonly [x: number, y: number];

const ELLIPSE_SIDES = 96;

/** Knots, without those that repeat the one before. */
export function withoutRepeats(knots: readonly Knot[]): Knot[] {
  return knots.filter(
    ([x, y], index) => index === 0 || x !== knots[index - 1][0] || y !== knots[index - 1][1],
  );
}

/**
 * Joins knots with straight sides. Curvature rounds each corner with a circular arc that starts
 * curvature × half the shorter side away.
 */
export function splineRoute(
  knots: readonly Knot[],
  curvature: number,
  closed: boolean,
): PlacedRoute {
  const points = withoutRepeats(closed ? [...knots, knots[0]] : knots);
  const sides = points.slice(1).map(([x, y, pressure], index) => {
    const [fromX, fromY, fromPressure] = points[index];
    const length = lengthOf(x - fromX, y - fromY);
    const pressureAt = (distance: number): number =>
      lerp(fromPressure, pressure, distance / length);
    return { length, heading: headingOf(x - fromX, y - fromY), pressureAt };
  });
  const cutBetween = (index: number): number => {
    if (!closed && (index === 0 || index === sides.length)) return 0;
    const shorter = Math.min(
      sides[(index || sides.length) - 1].length,
      sides[index % sides.length].length,
    );
    return (curvature * shorter) / 2;
  };

  const curved = curvature > 0;
  const lengths: number[] = [];
  const angles = [sides[0]?.heading ?? 0];
  const pressures = [sides[0]?.pressureAt(cutBetween(0)) ?? 1];
  const add = (length: number, endAngle: number, endPressure: number): void => {
    lengths.push(length);
    angles.push(endAngle);
    pressures.push(endPressure);
  };
  sides.forEach(({ length, heading, pressureAt }, index) => {
    const next = closed ? sides[(index + 1) % sides.length] : sides.at(index + 1);
    const cut = cutBetween(index + 1);
    const straight = Math.max(0, length - cutBetween(index) - cut);
    add(straight, curved || !next ? heading : next.heading, pressureAt(length - cut));
    if (!curved || !next) return;
    const turn = shortestTurn(heading, next.heading);
    const half = Math.abs(turn * RADIANS_PER_DEGREE) / 2;
    const halfArc = half < 1e-9 ? cut : (cut * half) / Math.tan(half);
    // In two halves, so that the knot's own pressure falls in the middle of the bend.
    add(halfArc, heading + turn / 2, pressureAt(length));
    add(halfArc, next.heading, next.pressureAt(cut));
  });

  const share = sides.length > 0 ? cutBetween(0) / sides[0].length : 0;
  const [x, y] = [0, 1].map((axis) => lerp(points[0][axis], (points[1] ?? points[0])[axis], share));
  return { curved, lengths, angles, pressures, x, y };
}

/** An arc from `start` through `sweep` degrees, anticlockwise if that is positive. */
export function arcRoute(
  centreX: number,
  centreY: number,
  radius: number,
  start: number,
  sweep: number,
): PlacedRoute {
  const pieces = Math.ceil(Math.abs(sweep) / 90);
  const angles = Array.from(
    { length: pieces + 1 },
    (_, index) => start + Math.sign(sweep) * 90 + (sweep * index) / pieces,
  );
  return {
    curved: true,
    lengths: angles.slice(1).fill((Math.abs(sweep) * RADIANS_PER_DEGREE * radius) / pieces),
    angles,
    pressures: angles.map(() => 1),
    x: centreX + radius * Math.cos(start * RADIANS_PER_DEGREE),
    y: centreY - radius * Math.sin(start * RADIANS_PER_DEGREE),
  };
}

/** A loop drawn freehand: a little oval, a little large, and running on past its start. */
function roughLoop(
  [centreX, centreY]: Pair,
  [radiusX, radiusY]: Pair,
  roughness: number,
  random: Random,
): PlacedRoute {
  const [start, ovalPhase, lumpPhase] = [0, 0, 0].map(() => random.uniform(0, FULL_TURN));
  const oval = random.uniform(0.03, 0.07);
  const drift = random.uniform(-0.05, 0.05);
  const sweep = FULL_TURN + Math.min(1, roughness) * random.uniform(0.1, 0.45);
  const knots = Array.from({ length: 33 }, (_, index): Knot => {
    const angle = start + (sweep * index) / 32;
    const wobble = oval * Math.sin(2 * angle + ovalPhase) + 0.02 * Math.sin(3 * angle + lumpPhase);
    const reach = 1 + roughness * (0.03 + wobble + drift * (index / 32 - 0.5));
    return [
      centreX + radiusX * reach * Math.cos(angle),
      centreY + radiusY * reach * Math.sin(angle),
      1,
    ];
  });
  return splineRoute(knots, 1, false);
}

/** A circle from a random angle, which is exact unless it has some roughness. */
export function circleRoute(
  centre: Pair,
  radius: number,
  roughness: number,
  random: Random,
): PlacedRoute {
  if (roughness > 0) return roughLoop(centre, [radius, radius], roughness, random);
  return arcRoute(...centre, radius, random.uniform(0, 360), -360);
}

/** The same for an ellipse. */
export function ellipseRoute(
  centre: Pair,
  radii: Pair,
  roughness: number,
  random: Random,
): PlacedRoute {
  if (roughness > 0) return roughLoop(centre, radii, roughness, random);
  const start = random.uniform(0, FULL_TURN);
  // Rounded corners touch the middle of each side, so the corners lie this much outside.
  const outside = 1 / Math.cos(Math.PI / ELLIPSE_SIDES);
  const knots = Array.from({ length: ELLIPSE_SIDES }, (_, index): Knot => {
    const angle = start + (FULL_TURN * index) / ELLIPSE_SIDES;
    return [
      centre[0] + outside * radii[0] * Math.cos(angle),
      centre[1] + outside * radii[1] * Math.sin(angle),
      1,
    ];
  });
  return splineRoute(knots, 1, true);
}
