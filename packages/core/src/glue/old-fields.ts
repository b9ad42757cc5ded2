import { fieldsOf } from "./private-fields";
import { isGlobalMode, sketchOf } from "./sketch";

function supply(holder: object, name: string, get: (this: object) => unknown): void {
  if (name in holder) return;
  Object.defineProperty(holder, name, {
    configurable: true,
    get,
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  });
}

/**
 * Gives p5 2 the private fields of 1.x that old WEBGL sketches reach for: the renderer's
 * `_curCamera` and `GL`, and a global `_renderer`.
 */
export function supplyOldFields(target: object): void {
  const renderer = fieldsOf(target)._renderer;
  if (!renderer?.isP3D || !renderer.states) return;
  const prototype = Object.getPrototypeOf(renderer) as object;
  supply(prototype, "_curCamera", function () {
    return (this as typeof renderer).states?.curCamera;
  });
  supply(prototype, "GL", function () {
    return (this as typeof renderer).drawingContext;
  });
  const sketch = sketchOf(target);
  if (isGlobalMode(sketch)) supply(globalThis, "_renderer", () => fieldsOf(sketch)._renderer);
}
