// Finds a sketch's own functions, classes and arrays, by the names that its source mentions.
import { isGlobalMode, type Method, type Sketch } from "@p5-atelier/core";

const NAME = /(?<![.\w$])[A-Za-z_$][\w$]*/g;
const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const MOST_NAMES = 2000;
const MOST_OBJECTS = 3000;
const DEEPEST = 4;

/** Where a function is kept. */
export interface Site {
  holder: object;
  key: string;
  /** Such as `Boid.align`. */
  name: string;
}

/** What could be reached. */
export interface OwnCode {
  /** Functions, and the methods of classes. */
  functions: Site[];
  /** Methods that each object has its own copy of, as `this.show = function () {}` makes. */
  objectMethods: Site[];
  arrays: Map<string, unknown[]>;
  /** Objects that p5 has made, such as graphics. */
  p5Objects: Set<object>;
}

/** The profiler's own objects, which a sketch may hold. Timing its clock would never end. */
export const unranked: WeakSet<object> = /* @__PURE__ */ new WeakSet();

function isNative(value: unknown): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));
}

/** The keys of an object's own functions. No getter is run. */
export function methodKeysOf(holder: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, { value }]) =>
    typeof value === "function" && /^[a-z]/.test(key) && key !== "constructor" ? key : [],
  );
}

export class OwnCodeFinder {
  /** By name, how to read a top-level variable. Null if there is none. */
  private readonly readers: Map<string, (() => unknown) | null> = new Map();
  private readonly sourcesRead: WeakSet<object> = new WeakSet();
  private readonly p5Classes: Set<unknown>;

  constructor(private readonly sketch: Sketch) {
    const descriptors = Object.values(Object.getOwnPropertyDescriptors(sketch.constructor));
    this.p5Classes = new Set([
      sketch.constructor,
      ...descriptors.map(({ value }) => value as unknown),
    ]);
  }

  find(): OwnCode {
    const { sketch, readers } = this;
    const found: OwnCode = {
      functions: [],
      objectMethods: [],
      arrays: new Map(),
      p5Objects: new Set(),
    };
    const seen = new Set<unknown>([sketch, globalThis, Object.prototype, Function.prototype]);
    const addMethods = (holder: object, owner: string, list: Site[]): void => {
      for (const key of methodKeysOf(holder)) {
        this.readSource(Reflect.get(holder, key));
        list.push({ holder, key, name: `${owner}.${key}` });
      }
    };
    const visitClass = (made: Method): void => {
      if (seen.has(made) || this.p5Classes.has(made) || isNative(made)) return;
      seen.add(made);
      this.readSource(made);
      for (const holder of [made, made.prototype as object | undefined])
        if (holder) addMethods(holder, made.name, found.functions);
      visitClass(Object.getPrototypeOf(made) as Method);
    };
    const visit = (value: unknown, path: string, depth: number): void => {
      if (typeof value === "function" && depth === 0) return visitClass(value as Method);
      if (
        typeof value !== "object" ||
        !value ||
        seen.has(value) ||
        unranked.has(value) ||
        seen.size > MOST_OBJECTS ||
        depth > DEEPEST
      )
        return;
      seen.add(value);
      if (Array.isArray(value)) {
        if (!path.endsWith("]")) found.arrays.set(path, value);
        // The rest are like the first, unless each has methods of its own.
        const first: unknown = value[0];
        const isEach =
          Array.isArray(first) ||
          (first instanceof Object &&
            Object.values(first).some((each) => typeof each === "function"));
        for (const item of value.slice(0, isEach ? MOST_OBJECTS : 8))
          visit(item, `${path}[]`, depth + 1);
        return;
      }
      const made = (Object.getPrototypeOf(value) as { constructor?: Method } | null)?.constructor;
      if (this.p5Classes.has(made)) return void found.p5Objects.add(value);
      const isPlain = made === undefined || (made as unknown) === Object;
      if (!isPlain && isNative(made)) return;
      if (!isPlain) {
        visitClass(made);
        addMethods(value, made.name, found.objectMethods);
      }
      for (const [key, { value: each }] of Object.entries(Object.getOwnPropertyDescriptors(value)))
        visit(each, `${path}.${key}`, depth + 1);
    };

    const holder = isGlobalMode(sketch) ? globalThis : sketch;
    for (const name of ["setup", "draw"]) this.readSource(Reflect.get(holder, name));
    if (holder === sketch) {
      for (const key of Object.keys(sketch).filter(
        (each) => /^[a-z]/.test(each) && !(each in sketch.constructor.prototype),
      ))
        readers.set(key, readers.get(key) ?? ((): unknown => Reflect.get(sketch, key)));
    }
    // Reading a source adds names, which this loop then reaches.
    for (const [name, read] of readers) {
      const value = read?.();
      visit(value, name, 0);
      const isKept =
        typeof value === "function" &&
        Object.getOwnPropertyDescriptor(holder, name)?.value === value;
      // A capital marks a constructor, which cannot be wrapped.
      if (isKept && /^[a-z_]/.test(name)) found.functions.push({ holder, key: name, name });
    }
    return found;
  }

  /** Takes the names that a function mentions. */
  readSource(value: unknown): void {
    if (typeof value !== "function" || this.sourcesRead.has(value)) return;
    this.sourcesRead.add(value);
    for (const name of String(value).replace(NOT_CODE, " ").match(NAME) ?? []) {
      if (!this.readers.has(name) && this.readers.size < MOST_NAMES)
        this.readers.set(name, this.readerOf(name));
    }
  }

  private readerOf(name: string): (() => unknown) | null {
    if (name in globalThis) {
      // Only `function` and `var` make globals that cannot be deleted.
      const { configurable, writable } = Object.getOwnPropertyDescriptor(globalThis, name) ?? {};
      return configurable === false && writable
        ? () => Reflect.get(globalThis, name) as unknown
        : null;
    }
    try {
      // Top-level `let`, `const` and `class` are reachable in no other way. Only a name is evaluated.
      // eslint-disable-next-line @typescript-eslint/no-implied-eval
      const read = new Function(`"use strict"; return (${name});`) as () => unknown;
      read();
      return read;
    } catch {
      return null;
    }
  }
}
