// Decides which steps of a recording depend on the viewpoint.
//
// A framebuffer is a layer of the scene if it is wiped, has shapes drawn in it, and is then put
// down flat on the canvas or on another layer. Anything else, such as a texture for a box or a
// simulation that builds on itself, is the same from everywhere, and is drawn only once.
import { CANVAS, type Recording, type Step } from "./recording";

/** How to play a recording. */
export interface Plan {
  /** The steps to play, and whether each is aimed at the view or left as it is. */
  isAimed: Map<Step, boolean>;
  /** Whether anything reaches the canvas. */
  paints: boolean;
  /** Whether the canvas is wiped before anything is drawn on it or read from it. */
  startsAfresh: boolean;
  /** Why each view has to be drawn on the canvas, and not straight into its tile, if it has. */
  needsCanvas?: string;
}

const meets = (objects: readonly object[], set: Set<object>): boolean =>
  objects.some((each) => set.has(each));
const addAll = (objects: readonly object[], set: Set<object>): void =>
  objects.forEach((each) => set.add(each));

function findLayers(steps: readonly Step[]): Set<object> {
  const [wiped, deep, layers] = [new Set<object>(), new Set([CANVAS]), new Set([CANVAS])];
  for (const { kind, reads, writes, shape } of steps) {
    if (kind === "wipe") addAll(writes, wiped);
    const isDeepDrawing = shape && meets(writes, wiped) && (!shape.isSheet || meets(reads, deep));
    if (isDeepDrawing || (kind === "copy" && meets(reads, deep))) addAll(writes, deep);
  }
  for (const { kind, reads, writes, shape } of [...steps].reverse()) {
    if (meets(writes, layers) && (kind === "copy" || shape?.isSheet))
      addAll(
        reads.filter((each) => deep.has(each)),
        layers,
      );
  }
  return layers;
}

/** What is filled afresh, used, and filled again has to go through the same changes in each view. */
function findReused({ steps }: Recording): Set<object> {
  const [seen, filled, used, reused] = [0, 1, 2, 3].map(() => new Set<object>());
  const sources = new Map<object, unknown>();
  for (const { step, args } of steps) {
    addAll(
      step.reads.filter((each) => filled.has(each)),
      used,
    );
    addAll(step.reads, seen);
    for (const target of step.writes) {
      const isNew = step.kind !== "upload" || sources.get(target) !== args.at(-1);
      if (step.kind === "upload") sources.set(target, args.at(-1));
      if (used.has(target) && isNew) reused.add(target);
      if (!seen.has(target) && step.kind !== "draw" && step.kind !== "patch") filled.add(target);
      if (step.kind !== "patch") seen.add(target);
    }
  }
  // A multisampled framebuffer is drawn on in one place, and copied to another for use.
  for (const { step } of steps) {
    if (step.kind === "copy" && meets(step.writes, reused))
      addAll(
        step.reads.filter((each) => filled.has(each)),
        reused,
      );
  }
  return reused;
}

/** With `isFlat`, layers are taken as pictures, as they were drawn for the sketch's own camera. */
export function planOf(recording: Recording, isFlat: boolean): Plan {
  const steps = recording.steps.map(({ step }) => step);
  const found = findLayers(steps);
  const layers = isFlat ? new Set([CANVAS]) : found;
  const reused = findReused(recording);
  const isAimed = new Map<Step, boolean>();
  let needsCanvas = found.size > 1 ? "a filter, a framebuffer or a picker" : undefined;
  for (const step of steps) {
    const { kind, reads, writes, shape } = step;
    if (isFlat && kind === "copy" && (reads[0] === CANVAS || writes[0] === CANVAS)) continue;
    // A layer has been aimed already, focus included.
    if (meets(writes, layers)) isAimed.set(step, !(shape?.isSheet && meets(reads, layers)));
    else if (meets(writes, reused) && reads[0] !== CANVAS) isAimed.set(step, false);
    if (writes[0] === CANVAS)
      needsCanvas ??= kind === "copy" ? "blitFramebuffer" : shape?.needsCanvas;
  }
  const onCanvas = steps.filter(
    ({ kind, reads, writes }) => kind !== "patch" && [reads[0], writes[0]].includes(CANVAS),
  );
  return {
    isAimed,
    paints: onCanvas.some(({ writes }) => writes[0] === CANVAS),
    startsAfresh: onCanvas[0]?.kind === "wipe",
    needsCanvas,
  };
}
