import {
  createRandom,
  describeValue,
  fail,
  globalSketch,
  withoutChecks,
  type Random,
  type Seed,
  type Sketch,
} from "@p5-atelier/core";

/** Gives numbers from 0 up to 1. */
type Stream = Pick<Random, "next">;

/** Where random numbers come from: a stream made by core's `createRandom`, or a p5 instance. */
export type RandomSource = Stream | (Sketch & { random(): number });

const UNSEEDED: Stream = { next: () => Math.random() };
const sketchStreams = /* @__PURE__ */ new WeakMap<Sketch, Stream>();
let seededStream: Random | undefined;
let runningSketch: Sketch | undefined;

/**
 * Gives this package's random functions a repeatable stream of their own, for the whole page.
 * Without a seed they go back to the sketch's `random`, or to `Math.random` outside a sketch.
 *
 * @group Random vectors
 */
export function setRandomSeed(seed?: Seed): void {
  seededStream = seed === undefined ? undefined : createRandom(seed);
}

/** Notes which sketch's code is running, so that random numbers come from that sketch. */
export function enterSketch(sketch: Sketch): void {
  runningSketch = sketch;
}

/** Lets go of a sketch that has been removed. */
export function forgetSketch(sketch: Sketch): void {
  if (runningSketch === sketch) runningSketch = undefined;
}

/** The sketch whose code is running, as far as is known. */
export function currentSketch(): Sketch | undefined {
  return runningSketch ?? globalSketch();
}

function streamOfSketch(sketch: Sketch & { random(): number }): Stream {
  const draw = (): number => sketch.random();
  const stream = { next: () => withoutChecks(sketch, draw) };
  sketchStreams.set(sketch, stream);
  return stream;
}

/** The stream that a call should draw from. */
export function streamFor(where: string, given?: RandomSource): Stream {
  const source = given ?? seededStream ?? (currentSketch() as RandomSource | undefined) ?? UNSEEDED;
  if (typeof source === "object") {
    if ("random" in source) return sketchStreams.get(source) ?? streamOfSketch(source);
    if ("next" in source) return source;
  }
  const expected = "a source of randomness is a p5 instance or a stream from createRandom";
  return fail(where, `${expected}; got ${describeValue(source)}.`);
}
