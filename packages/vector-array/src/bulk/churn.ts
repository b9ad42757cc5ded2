// Notices a sketch that makes its buffers in `draw`.
import { warnOnce } from "@p5-atelier/core";
import { currentSketch } from "../random-source";

const FRAMES_IN_A_ROW = 60;
/** Where there are no frames to count, this much in buffers of one length is the sign. */
const BYTES_OF_ONE_LENGTH = 268_435_456;
const MANY_BUFFERS = 100;

let lastFrame = NaN;
let frames = 0;
let largestLength = 0;
let repeats = 0;

/** Call for each new buffer of `length` numbers. */
export function noteNewBuffer(length: number): void {
  const frame = (currentSketch() as { frameCount?: number } | undefined)?.frameCount ?? NaN;
  if (frame !== lastFrame) frames = frame === lastFrame + 1 ? frames + 1 : 0;
  lastFrame = frame;
  if (length > largestLength) [largestLength, repeats] = [length, 0];
  if (length === largestLength) repeats++;
  const isHeavy = repeats > MANY_BUFFERS && 4 * largestLength * repeats > BYTES_OF_ONE_LENGTH;
  if (frames < FRAMES_IN_A_ROW && !isHeavy) return;
  warnOnce(
    "VectorArray.createBuffer",
    "buffers are being made every frame. Make them once, or use createParticles if their number changes.",
  );
}
