// Derives the matrices in src/pigment/spectra.ts: the few-band Kubelka–Munk model that comes
// closest to spectral.js's 38 bands. Run it with `pnpm exec atelier run scripts/fit-spectra.ts`.
import { createRequire } from "node:module";
import { createRandom } from "@p5-atelier/core";

type Matrix = number[][];
interface Sample {
  ground: number[];
  ink: number[];
  share: number;
  expected: number[];
}
interface Spectral {
  Color: new (rgb: number[]) => { sRGB: number[] };
  mix(...parts: [object, number][]): { sRGB: number[] };
}

const spectral = createRequire(import.meta.url)("spectral.js") as Spectral;
const BANDS = Number(process.argv[2] ?? 8);
const STEPS = 1500;
const FLOOR = 1e-5;
const LUMINANCE = [0.2126, 0.7152, 0.0722];
const random = createRandom("spectra");

const dot = (first: number[], second: number[]): number =>
  first.reduce((sum, value, index) => sum + value * second[index], 0);
const transpose = (matrix: Matrix): Matrix =>
  matrix[0].map((_, at) => matrix.map((row) => row[at]));
const multiply = (left: Matrix, right: Matrix): Matrix =>
  left.map((row) => transpose(right).map((column) => dot(row, column)));
const clamp = (value: number): number => Math.min(1, Math.max(0, value));
const toLinear = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
const toGamma = (value: number): number =>
  value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;

function invert([first, second, third]: Matrix): Matrix {
  const cross = (a: number[], b: number[]): number[] =>
    [0, 1, 2].map((at) => a[(at + 1) % 3] * b[(at + 2) % 3] - a[(at + 2) % 3] * b[(at + 1) % 3]);
  const columns = [cross(second, third), cross(third, first), cross(first, second)];
  return transpose(columns).map((row) => row.map((value) => value / dot(first, columns[0])));
}

/** Builds matrices for which white is flat and any unmixed colour comes back exactly. */
function toModel(parameters: number[]): { toBands: Matrix; toRgb: Matrix } {
  const rows = Array.from({ length: BANDS }, (_, band) => parameters.slice(band * 6, band * 6 + 6));
  const toBands = rows.map((row) => {
    const weights = row.slice(0, 3).map(Math.exp);
    return weights.map((weight) => weight / dot(weights, [1, 1, 1]));
  });
  const sensitivities = transpose(rows.map((row) => row.slice(3)));
  return { toBands, toRgb: multiply(invert(multiply(sensitivities, toBands)), sensitivities) };
}

function meanSquaredError(parameters: number[], samples: Sample[]): number {
  const { toBands, toRgb } = toModel(parameters);
  const absorption = (reflectance: number): number => (1 - reflectance) ** 2 / (2 * reflectance);
  let total = 0;
  for (const { ground, ink, share, expected } of samples) {
    const inkWeight = share ** 2 * dot(ink, LUMINANCE);
    const part = inkWeight / (inkWeight + (1 - share) ** 2 * dot(ground, LUMINANCE));
    const bands = toBands.map((row) => {
      const ratio = (1 - part) * absorption(dot(row, ground)) + part * absorption(dot(row, ink));
      return 1 / (1 + ratio + Math.sqrt(ratio * (ratio + 2)));
    });
    toRgb.forEach((row, channel) => {
      total += (255 * toGamma(clamp(dot(row, bands))) - expected[channel]) ** 2;
    });
  }
  return total / samples.length / 3;
}

function sample(ground: number[], ink: number[], share: number): Sample {
  const mixed = spectral.mix(
    [new spectral.Color(ground), 1 - share],
    [new spectral.Color(ink), share],
  );
  const linear = (rgb: number[]): number[] => rgb.map((value) => toLinear(value / 255) + FLOOR);
  const expected = mixed.sRGB.map((value) => 255 * clamp(value / 255));
  return { ground: linear(ground), ink: linear(ink), share, expected };
}

/** Artists favour saturated inks, so a channel is often at one end of its range. */
const anyColor = (): number[] =>
  [0, 0, 0].map(() => Math.round(255 * clamp(random.uniform(-0.1, 1.1))));

/** Half of all paint lands on white paper. */
const anySample = (): Sample =>
  sample(
    random.next() < 0.5 ? [255, 255, 255] : anyColor(),
    anyColor(),
    random.uniform(0.05, 0.95),
  );

// Blue on white and on yellow is how people judge a pigment mixer, so every batch holds both.
const anchors = [0.25, 0.5, 0.75].flatMap((share) => [
  sample([255, 255, 255], [0, 33, 133], share),
  sample([252, 211, 0], [0, 33, 133], share),
]);
const training = Array.from({ length: 4000 }, anySample);

// Start from three overlapping bumps along the spectrum, then descend with Adam.
const parameters = Array.from({ length: BANDS }, (_, band) => {
  const closeness = [1, 0.5, 0].map((peak) => -14 * (band / (BANDS - 1) - peak) ** 2);
  return [...closeness, ...closeness.map(Math.exp)];
}).flat();
const momentum = parameters.map(() => 0);
const variance = parameters.map(() => 0);
for (let step = 1; step <= STEPS; step++) {
  const batch = [...anchors, ...Array.from({ length: 40 }, () => random.pick(training))];
  const error = meanSquaredError(parameters, batch);
  const slopes = parameters.map(
    (value, at) => (meanSquaredError(parameters.with(at, value + 1e-5), batch) - error) / 1e-5,
  );
  slopes.forEach((slope, at) => {
    momentum[at] += 0.1 * (slope - momentum[at]);
    variance[at] += Math.max(0.01, 1 / step) * (slope ** 2 - variance[at]);
    const rate = (at % 6 < 3 ? 0.06 : 0.015) * (1 - step / STEPS);
    parameters[at] -= (rate * momentum[at]) / (Math.sqrt(variance[at]) + 1e-9);
  });
}

const { toBands, toRgb } = toModel(parameters);
const rounded = (matrix: Matrix): string =>
  JSON.stringify(matrix.map((row) => row.map((value) => Number(value.toFixed(6)))));
const levels = (samples: Sample[]): string =>
  Math.sqrt(meanSquaredError(parameters, samples)).toFixed(2);
console.log(`RGB_TO_BANDS = ${rounded(transpose(toBands))}\nBANDS_TO_RGB = ${rounded(toRgb)}`);
console.log(
  `RMS error in 8-bit levels: ${levels(Array.from({ length: 4000 }, anySample))} on new samples, ${levels(anchors)} on the anchors`,
);
