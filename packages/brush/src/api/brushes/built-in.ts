import type { Brush, PressureProfile, Tip } from "../../engine/marks/types";

type Row = [
  name: string,
  weight: number,
  scatter: number,
  sharpness: number,
  grain: number,
  opacity: number,
  spacing: number,
  pressure: PressureProfile,
  others?: Partial<Brush>,
];

function bell(wander: number, narrowness: number, ends: number, middle: number): PressureProfile {
  return { curve: [wander, narrowness], range: [ends, middle] };
}

function squareTip(): Tip {
  const size = 64;
  const ink = new Uint8Array(size * size);
  for (let row = 8; row < size - 8; row++) ink.fill(255, row * size + 8, (row + 1) * size - 8);
  return { size, ink };
}

// The first eleven are p5.brush's figures. The last two it documents but lacks.
const ROWS: Row[] = [
  ["pen", 0.3, 0.15, 0.9, 0.7, 150, 0.1, bell(0.15, 0.2, 1.2, 1)],
  ["rotring", 0.15, 0.05, 0.7, 0.9, 210, 0.1, bell(0.35, 0.2, 1.3, 1)],
  ["2B", 0.3, 0.75, 0.45, 0.8, 180, 0.1, bell(0.1, 0.3, 1.1, 0.9)],
  ["HB", 0.3, 0.6, 0.3, 0.7, 170, 0.1, bell(0.15, 0.2, 1.1, 0.9)],
  ["2H", 0.2, 0.6, 0.3, 0.75, 120, 0.1, bell(0.15, 0.2, 1.1, 0.9)],
  ["cpencil", 0.35, 0.55, 0.8, 0.7, 75, 0.1, bell(0.15, 0.2, 0.95, 1.1)],
  ["pastel", 0.7, 5, 0.91, 1, 30, 0.0283, bell(0.4, 0.05, 1.09, 0.93), { noise: 1 }],
  ["crayon", 0.33, 1.9, 0.75, 2, 159, 0.07, [1.1, 0.9], { noise: 1 }],
  ["charcoal", 0.35, 1.5, 0.68, 2, 120, 0.03, bell(0.15, 0.4, 1.1, 0.95)],
  ["spray", 0.2, 6, 15, 40, 90, 0.5, bell(0.2, 0.35, 0.7, 1), { type: "spray" }],
  ["marker", 2, 0.2, 0, 0, 1, 0.03, bell(0.35, 0.25, 1.2, 0.85), { type: "marker" }],
  [
    "marker2",
    2.5,
    0.05,
    0,
    0,
    1.2,
    0.03,
    bell(0.35, 0.25, 1.1, 0.95),
    { type: "custom", tip: squareTip() },
  ],
  ["hatch_brush", 0.2, 0.03, 1, 2, 150, 0.1, bell(0.15, 0.2, 1.1, 1)],
];

export const BUILT_IN_BRUSHES: readonly Brush[] = ROWS.map(
  ([name, weight, scatter, sharpness, grain, opacity, spacing, pressure, others]) => ({
    ...{ name, weight, scatter, sharpness, grain, opacity, spacing, pressure },
    type: "default",
    noise: 0.3,
    rotate: "none",
    markerTip: true,
    ...others,
  }),
);
