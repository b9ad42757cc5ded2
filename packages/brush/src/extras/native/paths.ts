// p5 2 draws through Path2D objects, which cannot be asked for their points. So while anything is
// being recorded, each is followed from the moment that it is made.
import { Patches, type Affine } from "@p5-atelier/core";
import { IDENTITY } from "../../engine/geometry/affine";
import { OutlineBuilder, PATH_METHODS } from "./outline";
import type { Outline } from "./types";

let builders = /* @__PURE__ */ new WeakMap<object, OutlineBuilder>();
let patches: Patches | undefined;
let followers = 0;

/** Undefined if the path, or a part of it, is older than the recording. */
export function outlineOfPath(path: object): Outline | undefined {
  return builders.get(path)?.outline;
}

/** A matrix as canvas methods take it. */
export function affineOf(matrix?: DOMMatrix2DInit): Affine {
  const { a, b, c, d, e, f } = DOMMatrix.fromMatrix(matrix);
  return [a, b, c, d, e, f];
}

function addPath(path: object, other: object, matrix?: DOMMatrix2DInit): void {
  const [builder, outline] = [builders.get(path), outlineOfPath(other)];
  if (!builder || !outline) return void builders.delete(path);
  builder.transform = affineOf(matrix);
  builder.addOutline(outline);
  builder.transform = IDENTITY;
}

function patchPaths(): Patches {
  const laid = new Patches();
  const { prototype } = Path2D;
  for (const method of PATH_METHODS) {
    laid.after(prototype, method, (args, _result, path) =>
      builders.get(path)?.follow(method, args),
    );
  }
  laid.after(prototype, "addPath", ([other, matrix], _result, path) =>
    addPath(path, other, matrix),
  );
  const Original = Path2D;
  function FollowedPath(...args: [(string | Path2D)?]): Path2D {
    const path = Reflect.construct(Original, args, new.target) as Path2D;
    const [source] = args;
    const builder = new OutlineBuilder();
    builders.set(path, builder);
    if (typeof source === "string") builder.addSvgPath(source);
    else if (source) addPath(path, source);
    return path;
  }
  const value = Object.assign(FollowedPath, { prototype });
  laid.define(globalThis, "Path2D", { value, writable: true });
  return laid;
}

/** Starts to follow paths. Returns a function that stops. */
export function followPaths(): () => void {
  followers++;
  patches ??= patchPaths();
  return () => {
    if (--followers > 0) return;
    patches?.dispose();
    patches = undefined;
    // They could change unseen from now on.
    builders = new WeakMap();
  };
}
