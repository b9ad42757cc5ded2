// Puts a wrapper on each function that can be ranked, and takes those of busy ones off between samples.
import { isGlobalMode, Patches, type Method, type Sketch } from "@p5-atelier/core";
import { Callee, type Listener } from "./call-tree";
import { methodKeysOf, type OwnCode, type Site } from "./own-code";

/** These run the frame, or end the ranking, and are no part of it. */
const SKIPPED = new Set([
  "redraw",
  "remove",
  "createPerf",
  "preload",
  "setup",
  "draw",
  "callRegisteredHooksFor",
]);
const CLASSES = ["Vector", "Graphics", "Image", "Geometry", "Shader", "Font", "Framebuffer"];
/** On p5 1, each has hundreds of methods of its own. */
const MOST_GRAPHICS = 16;

interface Wrapped extends Site {
  callee: Callee;
  original: Method;
  wrapper: Method;
}

/** The methods of a prototype, with those that it inherits, as from add-ons. */
function inheritedKeysOf(prototype: object | null): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  return [
    ...new Set([
      ...methodKeysOf(prototype),
      ...inheritedKeysOf(Object.getPrototypeOf(prototype) as object),
    ]),
  ];
}

/** Engines stop inlining a function whose property has been assigned to, but trust a new property. */
function replace(holder: object, key: string, value: Method): void {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  // Deleting from any other object would slow all of its properties.
  const isShared = holder === globalThis || Object.hasOwn(holder, "constructor");
  if (isShared && descriptor?.writable && Reflect.deleteProperty(holder, key)) {
    Object.defineProperty(holder, key, { ...descriptor, value });
  } else {
    Reflect.set(holder, key, value);
  }
}

class Layer {
  readonly all: Wrapped[] = [];
  readonly patches: Patches = new Patches();
  readonly keys: WeakMap<object, Set<string>> = new WeakMap();
}

export class Wrappers {
  private readonly callees: Map<string, Callee> = new Map();
  private readonly lasting: Layer = new Layer();
  /** On objects that come and go, which it must not keep alive. */
  private passing: Layer = new Layer();
  private lifted: Wrapped[] = [];
  private readonly graphics: Set<object> = new Set();

  constructor(
    private readonly sketch: Sketch,
    private readonly listener: Listener,
  ) {
    const p5Class = sketch.constructor;
    const holder = isGlobalMode(sketch) ? globalThis : sketch;
    for (const key of inheritedKeysOf(p5Class.prototype as object)) {
      if (!SKIPPED.has(key)) this.wrap(this.lasting, { holder, key, name: key }, false);
    }
    for (const name of CLASSES) {
      const made = Reflect.get(p5Class, name) as Method | undefined;
      for (const each of made ? [made, made.prototype as object] : []) {
        for (const key of methodKeysOf(each).filter((method) => method !== "draw"))
          this.wrap(this.lasting, { holder: each, key, name: `p5.${name}.${key}` }, false);
      }
    }
  }

  addOwnCode({ functions, objectMethods, p5Objects }: OwnCode): void {
    this.putBack();
    this.passing.patches.dispose();
    this.passing = new Layer();
    for (const site of functions) if (!SKIPPED.has(site.name)) this.wrap(this.lasting, site, true);
    for (const site of objectMethods) this.wrap(this.passing, site, true);
    for (const object of p5Objects) this.addGraphics(object);
  }

  addGraphics(holder: object): void {
    const Graphics = Reflect.get(this.sketch.constructor, "Graphics") as Method;
    if (
      !(holder instanceof Graphics) ||
      this.graphics.has(holder) ||
      this.graphics.size >= MOST_GRAPHICS
    )
      return;
    this.graphics.add(holder);
    for (const key of methodKeysOf(holder))
      this.wrap(this.lasting, { holder, key, name: `p5.Graphics.${key}` }, false);
  }

  /** Takes the wrappers of some functions off, until `putBack`. */
  lift(callees: ReadonlySet<Callee>): void {
    for (const each of [...this.lasting.all, ...this.passing.all]) {
      if (!callees.has(each.callee) || Reflect.get(each.holder, each.key) !== each.wrapper)
        continue;
      replace(each.holder, each.key, each.original);
      this.lifted.push(each);
    }
  }

  putBack(): void {
    for (const { holder, key, original, wrapper } of this.lifted)
      if (Reflect.get(holder, key) === original) replace(holder, key, wrapper);
    this.lifted = [];
  }

  dispose(): void {
    const { lifted } = this;
    this.putBack();
    for (const { patches } of [this.passing, this.lasting]) patches.dispose();
    for (const { holder, key, original } of lifted) {
      if (Object.getOwnPropertyDescriptor(holder, key)?.value === original)
        replace(holder, key, original);
    }
  }

  private wrap({ all, patches, keys }: Layer, site: Site, isOwn: boolean): void {
    const { holder, key, name } = site;
    const original = Reflect.get(holder, key) as Method;
    if (typeof original !== "function" || keys.get(holder)?.has(key)) return;
    if (isOwn && String(original).startsWith("class")) return;
    keys.set(holder, (keys.get(holder) ?? new Set<string>()).add(key));
    if (!this.callees.has(name)) this.callees.set(name, new Callee(name, isOwn));
    const callee = this.callees.get(name)!;
    const wrapper = this.listener.wrap(callee, original);
    const { enumerable = false } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    patches.define(holder, key, { value: wrapper, writable: true, enumerable });
    all.push({ ...site, callee, original, wrapper });
  }
}
