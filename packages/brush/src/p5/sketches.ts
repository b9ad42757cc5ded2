// `brush.*` calls name no sketch, so this file keeps track of whose code is running.
import {
  beforeCallbacks,
  isGlobalMode,
  sketchOf,
  type Addon,
  type Observer,
  type Sketch,
} from "@p5-atelier/core";
import { isSeed } from "../drawing/seeds";
import { enter, Studio, studio, template } from "../drawing/studio";
import { P5Host } from "./host";

const LOADERS = "loadImage loadFont loadJSON loadStrings loadTable loadShader loadModel loadBytes";

const studios = new WeakMap<Sketch, Studio>();
/** Sketches that have called `instance`. */
const claimed = new Set<Sketch>();

function studioOf(target: object): Studio {
  const sketch = sketchOf(target);
  if (!studios.has(sketch)) studios.set(sketch, new Studio(new P5Host(sketch), template));
  return studios.get(sketch)!;
}

/** A sketch that has shown no interest does not take the brush from one that has. */
function activate(target: object): void {
  const sketch = sketchOf(target);
  const isOurs = claimed.has(sketch) || isGlobalMode(sketch);
  const isFree = claimed.size === 0 && (studio() === template || studio().host instanceof P5Host);
  if (isOurs || isFree) enter(studioOf(sketch));
}

/** Sends `brush.*` calls to this sketch now, and whenever its code runs. */
export function claim(sketch: Sketch): void {
  const isNew = !claimed.has(sketch);
  claimed.add(sketch);
  activate(sketch);
  // Once the sketch's function has returned, its callbacks exist.
  if (isNew && !isGlobalMode(sketch)) queueMicrotask(() => beforeCallbacks(sketch, activate));
}

function observer(change: (owner: Studio, value: unknown) => void): Observer {
  return (target, [value]) => {
    activate(target);
    change(studioOf(target), value);
  };
}

/** Runs just before the code that awaits the load goes on. */
const resumeAfterLoad: Observer = (target, _args, result) => {
  if (result instanceof Promise && claimed.has(sketchOf(target))) {
    const resume = (): void => activate(target);
    result.then(resume, resume);
  }
};

export const addon: Addon = {
  hooks: {
    beforeSetup: activate,
    beforeDraw: activate,
    afterSetup: (sketch) => studios.get(sketch)?.host.flush(),
    afterDraw: (sketch) => studios.get(sketch)?.host.flush(),
    remove(sketch) {
      const removed = studios.get(sketch);
      (removed?.host as P5Host | undefined)?.dispose();
      studios.delete(sketch);
      claimed.delete(sketch);
      if (studio() !== removed) return;
      const other = [...claimed].at(-1);
      enter(other ? studioOf(other) : template);
    },
  },
  observers: {
    ...Object.fromEntries(LOADERS.split(" ").map((name) => [name, resumeAfterLoad])),
    createCanvas: activate,
    background: activate,
    push: observer((owner) => owner.push()),
    pop: observer((owner) => owner.pop()),
    randomSeed: observer((owner, value) => owner.reseed(isSeed(value) ? value : undefined)),
    noiseSeed: observer(
      (owner, value) => (owner.noiseSeed = isSeed(value) ? value : Math.random()),
    ),
  },
};
