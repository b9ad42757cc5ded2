// `brush.*` calls name no sketch, so this file keeps track of whose code is running.
import {
  beforeCallbacks,
  isGlobalMode,
  sketchOf,
  warnOnce,
  type Addon,
  type Observer,
  type Sketch,
} from "@p5-atelier/core";
import { isSeed } from "../../api/seeds";
import { enter, enteredState, SketchState, template } from "../../api/state";
import { P5Host } from "./host";

const LOADERS = "loadImage loadFont loadJSON loadStrings loadTable loadShader loadModel loadBytes";

const states = new WeakMap<Sketch, SketchState>();
/** Sketches that have called `instance`. */
const claimed = new Set<Sketch>();
/** Sketches that a call may be meant for, and whether their callbacks are followed yet. */
const candidates = new Map<Sketch, boolean>();
/** Whether the code that is running is known to be the entered sketch's. */
let isCertain = false;

function warnIfUncertain(): void {
  if (isCertain || candidates.size < 2) return;
  warnOnce(
    "brush",
    "this page has several sketches, and after an await, or in a timer or listener, the brush " +
      "cannot tell which one is drawing. In each, use its own: const b = brush.instance(p).",
  );
}

/** The state of a sketch, or of the sketch that a p5.Graphics belongs to. */
export function stateOf(target: object): SketchState {
  const sketch = sketchOf(target);
  const state =
    states.get(sketch) ?? new SketchState(new P5Host(sketch, warnIfUncertain), template);
  states.set(sketch, state);
  return state;
}

function hostOf(target: object): P5Host | undefined {
  return states.get(sketchOf(target))?.host as P5Host | undefined;
}

function isInterested(sketch: Sketch): boolean {
  return claimed.has(sketch) || isGlobalMode(sketch);
}

/** With one sketch there is nothing to tell apart, so its callbacks are left alone until then. */
function followCallbacks(): void {
  for (const [sketch, isFollowed] of candidates) {
    if (isFollowed || (candidates.size < 2 && !claimed.has(sketch))) continue;
    candidates.set(sketch, true);
    beforeCallbacks(sketch, activate);
  }
}

/** A sketch that has shown no interest does not take the brush from one that has. */
function activate(target: object): void {
  const sketch = sketchOf(target);
  const entered = enteredState();
  const isFree = claimed.size === 0 && (entered === template || entered.host instanceof P5Host);
  if (!isInterested(sketch) && !isFree) return;
  enter(stateOf(sketch));
  if (!candidates.has(sketch)) candidates.set(sketch, false);
  if (isCertain) return;
  isCertain = true;
  queueMicrotask(() => {
    isCertain = false;
    // If this was the sketch's function, its callbacks exist by now.
    followCallbacks();
  });
}

/** Sends `brush.*` calls to this sketch now, and whenever its code runs. */
export function claim(sketch: Sketch): void {
  claimed.add(sketch);
  for (const other of candidates.keys()) if (!isInterested(other)) candidates.delete(other);
  activate(sketch);
  hostOf(sketch)!.noteUse();
}

/** Enters a sketch again just before the code that awaits `work` goes on. */
export function resumeAfter(target: object, work: unknown): void {
  const sketch = sketchOf(target);
  // Listening hides a failure that nobody awaits, so a sketch that has no rival is left alone.
  const mayHaveRival = candidates.size > 1 || (claimed.has(sketch) && !isGlobalMode(sketch));
  if (!(work instanceof Promise) || !mayHaveRival) return;
  const resume = (): void => {
    if (candidates.has(sketch)) activate(sketch);
  };
  work.then(resume, resume);
}

function observer(change: (owner: SketchState, value: unknown) => void): Observer {
  return (target, [value]) => {
    activate(target);
    change(stateOf(target), value);
  };
}

const afterLoad: Observer = (target, _args, result) => resumeAfter(target, result);

export const addon: Addon = {
  hooks: {
    beforeSetup: activate,
    beforeDraw: activate,
    afterSetup: (sketch) => hostOf(sketch)?.flush(),
    afterDraw: (sketch) => hostOf(sketch)?.endFrame(),
    remove(sketch) {
      const removed = states.get(sketch);
      hostOf(sketch)?.dispose();
      for (const collection of [states, claimed, candidates]) collection.delete(sketch);
      if (enteredState() !== removed) return;
      const other = [...candidates.keys()].at(-1);
      enter(other ? stateOf(other) : template);
    },
  },
  observers: {
    ...Object.fromEntries(LOADERS.split(" ").map((name) => [name, afterLoad])),
    createCanvas(target) {
      activate(target);
      hostOf(target)?.noteCanvas(target);
    },
    createGraphics: (target, _args, graphics) => hostOf(target)?.noteCanvas(graphics as object),
    background(target) {
      activate(target);
      hostOf(target)?.noteWipe(target);
    },
    clear: (target) => hostOf(target)?.noteWipe(target),
    saveSVG: (target) => hostOf(target)?.noteSvgExport(),
    getSVG: (target) => hostOf(target)?.noteSvgExport(),
    push: observer((owner) => owner.push()),
    pop: observer((owner) => owner.pop()),
    randomSeed: observer((owner, value) => owner.reseed(isSeed(value) ? value : undefined)),
    noiseSeed: observer(
      (owner, value) => (owner.noiseSeed = isSeed(value) ? value : Math.random()),
    ),
  },
};
