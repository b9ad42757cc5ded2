import type { Brush, BrushType, Tip } from "../../engine/marks/types";

/** A tip with the size and strength that fitting it to a square has taken out of it. */
export interface FittedTip {
  readonly tip: Tip;
  /** The square's side, in canvas units. */
  readonly side: number;
  /** How many shapes overlap where the tip is darkest. */
  readonly layers: number;
  /** Set if every dab is opaque, whatever the brush says. */
  readonly isSolid?: boolean;
}

/** A brush as 1.x describes it. */
export interface Definition {
  readonly brush: Brush;
  /** Whether it mixes as pigment, at half its opacity. Otherwise it covers by plain alpha. */
  readonly blends: boolean;
  /** Only built-in brushes are scaled. */
  readonly isBuiltIn?: boolean;
  /** Pressure values whose place along the line shifts a little with each stroke. */
  readonly shifts?: boolean;
  /** For custom and image brushes. It gives undefined while the tip cannot be had. */
  readonly findTip?: () => FittedTip | undefined;
}

type Row = [
  name: string,
  type: BrushType,
  weight: number,
  vibration: number,
  definition: number,
  quality: number,
  opacity: number,
  spacing: number,
  bell: [wander: number, narrowness: number],
  range: [ends: number, middle: number],
];

/** p5.brush 1.1.4's figures, in its order, since sketches pick from `box()` at random. */
const ROWS: Row[] = [
  ["pen", "default", 0.35, 0.12, 0.5, 8, 200, 0.3, [0.15, 0.2], [1.4, 0.9]],
  ["rotring", "default", 0.2, 0.05, 1, 3, 250, 0.15, [0.05, 0.2], [1.7, 0.8]],
  ["2B", "default", 0.35, 0.5, 0.1, 8, 180, 0.2, [0.15, 0.2], [1.3, 1]],
  ["HB", "default", 0.3, 0.5, 0.4, 4, 180, 0.25, [0.15, 0.2], [1.2, 0.9]],
  ["2H", "default", 0.2, 0.4, 0.3, 2, 150, 0.2, [0.15, 0.2], [1.2, 0.9]],
  ["cpencil", "default", 0.4, 0.6, 0.8, 7, 120, 0.15, [0.15, 0.2], [0.95, 1.2]],
  ["charcoal", "default", 0.5, 2, 0.8, 300, 110, 0.06, [0.15, 0.2], [1.3, 0.8]],
  ["hatch_brush", "default", 0.2, 0.4, 0.3, 2, 150, 0.15, [0.5, 0.7], [1, 1.5]],
  ["spray", "spray", 0.3, 12, 15, 40, 80, 0.65, [0, 0.1], [0.15, 1.2]],
  ["marker", "marker", 2.5, 0.12, 0, 0, 25, 0.4, [0.35, 0.25], [1.5, 1]],
  ["marker2", "custom", 2.5, 0.12, 0, 0, 25, 0.35, [0.35, 0.25], [1.3, 0.95]],
];

/** A centred square of side 3, and one of side 1 that overlaps its corner. */
function twoSquares(): FittedTip {
  const size = 64;
  const ink = new Uint8Array(size * size);
  for (const [start, end] of [
    [8, 56],
    [48, 64],
  ]) {
    for (let y = start; y < end; y++) for (let x = start; x < end; x++) ink[y * size + x] += 127;
  }
  return { tip: { size, ink }, side: 4, layers: 2 };
}

/** The eleven brushes of 1.x, by name. */
export function builtInBrushes(): [string, Definition][] {
  const squares = twoSquares();
  return ROWS.map(
    ([name, type, weight, scatter, sharpness, grain, opacity, spacing, curve, range]) => {
      const hasTip = type === "custom";
      const blends = hasTip || type === "marker";
      const brush: Brush = {
        ...{ name, type, weight, scatter, sharpness, grain, opacity, spacing },
        pressure: { curve, range },
        noise: 0,
        rotate: hasTip ? "natural" : "none",
        markerTip: blends,
        dialect: 1,
      };
      return [
        name,
        { brush, blends, isBuiltIn: true, findTip: hasTip ? () => squares : undefined },
      ];
    },
  );
}
