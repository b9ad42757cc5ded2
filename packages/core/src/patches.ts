/** Any method. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What to do when a watched property is used. */
export interface PropertyListeners {
  beforeGet?: () => void;
  beforeSet?: () => void;
  afterSet?: () => void;
}

/** On a patch that is no longer wanted: how to take it off. Every bundle knows this symbol. */
const RETIRED = /* @__PURE__ */ Symbol.for("@p5-atelier/retired");

/** What every wrapper is called in a stack trace. As a method's name, it survives minifying. */
export const WRAPPER_NAME = "p5AtelierWrapper";

/** What a patch covers: the owner's own property, if it had one. */
interface Covered {
  descriptor?: PropertyDescriptor;
}

interface Retirement {
  owner: object;
  takeOff(): boolean;
}

/** The function by which a patch is recognised. */
function faceOf(descriptor?: PropertyDescriptor): { [RETIRED]?: Retirement } | undefined {
  const { get, value } = (descriptor ?? {}) as { get?: object; value?: object };
  return get ?? value;
}

/** Takes retired patches off a property, from the top down to the first that is still wanted. */
function peel(owner: object, name: string): void {
  const retirement = faceOf(Object.getOwnPropertyDescriptor(owner, name))?.[RETIRED];
  if (retirement?.owner === owner && retirement.takeOff()) peel(owner, name);
}

function findDescriptor(holder: object | null, name: string): PropertyDescriptor | undefined {
  if (!holder) return undefined;
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own ?? findDescriptor(Reflect.getPrototypeOf(holder), name);
}

/**
 * Wraps methods and properties of other people's objects. Several sets of patches, from several
 * bundles, can lie on one object and be disposed of in any order. A missing method is skipped.
 */
export class Patches {
  /** False once disposed of. A patch that is still covered by another then only passes calls on. */
  active: boolean = true;
  private readonly retirements: (() => void)[] = [];

  /** Replaces a method with what `make` returns. */
  wrap(owner: object | null | undefined, name: string, make: (original: Method) => Method): void {
    this.layMethod(owner, name, (original, patches) => {
      const replacement = make(original);
      return {
        p5AtelierWrapper(...args) {
          return (patches.active ? replacement : original).apply(this, args);
        },
      };
    });
  }

  /** Like `wrap`, for a single object rather than a prototype: `make` gets the method bound to it. */
  intercept(
    owner: object,
    name: string,
    make: (original: (...args: unknown[]) => unknown) => Method,
  ): void {
    this.wrap(owner, name, (original) => make(original.bind(owner)));
  }

  /** Calls `listener` before each call. */
  before(owner: object | null | undefined, name: string, listener: () => void): void {
    this.layMethod(owner, name, (original, patches) => ({
      p5AtelierWrapper(...args) {
        if (patches.active) listener();
        return original.apply(this, args);
      },
    }));
  }

  /** Hears all the arguments of each call, its result and what it was called on. */
  after(
    owner: object | null | undefined,
    name: string,
    listener: (args: never[], result: unknown, target: object) => void,
  ): void {
    this.layMethod(owner, name, (original, patches) => ({
      p5AtelierWrapper(...args) {
        const result = original.apply(this, args);
        if (patches.active) listener(args as never[], result, this as object);
        return result;
      },
    }));
  }

  /** Hears the first five arguments of each call, afterwards. For hot methods: no array is made. */
  hear(owner: object | null | undefined, name: string, listener: (...args: never[]) => void): void {
    const call = listener as Method;
    this.layMethod(owner, name, (original, patches) => ({
      p5AtelierWrapper(...args) {
        const result = original.apply(this, args);
        if (patches.active) call.call(this, args[0], args[1], args[2], args[3], args[4]);
        return result;
      },
    }));
  }

  /** Hears of a property being read or set. It need not exist yet. */
  watch(owner: object, name: string, { beforeGet, beforeSet, afterSet }: PropertyListeners): void {
    const covered: Covered = { descriptor: Object.getOwnPropertyDescriptor(owner, name) };
    const inherited = findDescriptor(Reflect.getPrototypeOf(owner), name);
    const get = (): unknown => {
      if (this.active) beforeGet?.();
      const below = covered.descriptor ?? inherited;
      return below?.get ? below.get.call(owner) : below?.value;
    };
    const set = (value: unknown): void => {
      if (this.active) beforeSet?.();
      const below = covered.descriptor ?? inherited;
      const plain = { writable: true, enumerable: true, configurable: true };
      if (below?.get) below.set?.call(owner, value);
      else covered.descriptor = { ...(covered.descriptor ?? plain), value };
      if (this.active) afterSet?.();
    };
    const { enumerable } = covered.descriptor ?? inherited ?? {};
    this.lay(owner, name, { get, set, enumerable }, covered);
  }

  /** Lays a getter or a function over a property, whatever that was. */
  define(owner: object, name: string, descriptor: PropertyDescriptor): void {
    this.lay(owner, name, descriptor, { descriptor: Object.getOwnPropertyDescriptor(owner, name) });
  }

  /** Takes everything off again. */
  dispose(): void {
    this.active = false;
    for (const retire of this.retirements.splice(0).reverse()) retire();
  }

  private layMethod(
    owner: object | null | undefined,
    name: string,
    make: (original: Method, patches: Patches) => Record<typeof WRAPPER_NAME, Method>,
  ): void {
    const original: unknown = owner && Reflect.get(owner, name);
    if (!owner || typeof original !== "function") return;
    // p5 keeps facts about some of its methods on the functions themselves.
    const value = Object.assign(make(original as Method, this)[WRAPPER_NAME], original);
    const { enumerable } = findDescriptor(owner, name) ?? {};
    const isOwn = Object.hasOwn(owner, name);
    this.define(owner, name, { value, writable: true, enumerable: isOwn && enumerable });
  }

  private lay(owner: object, name: string, patch: PropertyDescriptor, covered: Covered): void {
    // A sketch's own top-level functions can be given a new value, but not be reconfigured.
    const { configurable = true } = covered.descriptor ?? {};
    if (!Reflect.defineProperty(owner, name, { ...patch, configurable })) return;
    const takeOff = (): boolean =>
      covered.descriptor
        ? Reflect.defineProperty(owner, name, covered.descriptor)
        : Reflect.deleteProperty(owner, name);
    // A patch can come off only from the top. One that is covered waits for those above it.
    this.retirements.push(() => {
      Reflect.defineProperty(faceOf(patch)!, RETIRED, { value: { owner, takeOff } });
      peel(owner, name);
    });
  }
}
