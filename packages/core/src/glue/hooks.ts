import type { Sketch } from "../types";
import { attachAddon, type Addon } from "./addon";
import type { Hooks } from "./lifecycle";

const subscribers = /* @__PURE__ */ new WeakMap<Sketch, Set<Hooks>>();
let dispatcher: Addon | undefined;

function createDispatcher(): Addon {
  const hooks: Hooks = {};
  for (const name of ["beforeSetup", "afterSetup", "beforeDraw", "afterDraw", "remove"] as const) {
    hooks[name] = (sketch) => subscribers.get(sketch)?.forEach((each) => each[name]?.(sketch));
  }
  return { hooks };
}

/** Runs `hooks` for one sketch only, from now on. Returns a function that stops them. */
export function addHooks(sketch: Sketch, hooks: Hooks): () => void {
  dispatcher ??= createDispatcher();
  attachAddon(sketch, dispatcher);
  const all = subscribers.get(sketch) ?? new Set();
  subscribers.set(sketch, all.add(hooks));
  return () => void all.delete(hooks);
}
