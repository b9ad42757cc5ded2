/** Any method. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** On a wrapper that is no longer wanted: the function that takes it off. */
const RETIRED = Symbol.for("@p5-atelier/perf/retired");

function peel(owner: object, name: string): void {
  const top = Object.getOwnPropertyDescriptor(owner, name)?.value as
    { [RETIRED]?: { owner: object; takeOff(): void } } | undefined;
  if (top?.[RETIRED]?.owner === owner) top[RETIRED].takeOff();
}

/** Wraps methods of other people's objects, and takes the wrappers off again. */
export class Patches {
  /** False once removed. A wrapper that another library has wrapped since must then do nothing. */
  active = true;
  private readonly undo: (() => void)[] = [];

  /** Replaces a method, if there is one, with what `make` returns. */
  wrap(owner: object | null | undefined, name: string, make: (original: Method) => Method): void {
    const original: unknown = owner && Reflect.get(owner, name);
    if (!owner || typeof original !== "function") return;
    const before = Object.getOwnPropertyDescriptor(owner, name);
    const value = make(original as Method);
    const enumerable = before?.enumerable ?? false;
    Reflect.defineProperty(owner, name, { value, enumerable, writable: true, configurable: true });
    const takeOff = (): void => {
      const isOff = before
        ? Reflect.defineProperty(owner, name, before)
        : Reflect.deleteProperty(owner, name);
      if (isOff) peel(owner, name);
    };
    // A wrapper can come off only from the top. One that is covered waits for those above it.
    this.undo.push(() => {
      Reflect.defineProperty(value, RETIRED, { value: { owner, takeOff } });
      peel(owner, name);
    });
  }

  /** Hears the first five arguments of each call. For hot methods: no array is made. */
  hear(owner: object | null | undefined, name: string, listener: (...args: never[]) => void): void {
    const isActive = (): boolean => this.active;
    const call = listener as Method;
    this.wrap(
      owner,
      name,
      (original) =>
        function (...args) {
          const result = original.apply(this, args);
          if (isActive()) call.call(this, args[0], args[1], args[2], args[3], args[4]);
          return result;
        },
    );
  }

  /** Hears all the arguments and the result of each call. */
  after(
    owner: object | null | undefined,
    name: string,
    listener: (args: never[], result: unknown) => void,
  ): void {
    const isActive = (): boolean => this.active;
    this.wrap(
      owner,
      name,
      (original) =>
        function (...args) {
          const result = original.apply(this, args);
          if (isActive()) listener(args as never[], result);
          return result;
        },
    );
  }

  remove(): void {
    this.active = false;
    for (const undo of this.undo.splice(0).reverse()) undo();
  }
}
