/** Any function. */
export type Method = (...args: unknown[]) => unknown;

/** Properties laid over objects that belong to others, and taken off again together. */
export class Overrides {
  private readonly undo: (() => void)[] = [];

  define(target: object, name: string, descriptor: PropertyDescriptor): void {
    const before = Object.getOwnPropertyDescriptor(target, name);
    if (!Reflect.defineProperty(target, name, { configurable: true, ...descriptor })) return;
    this.undo.push(() => {
      if (before) Object.defineProperty(target, name, before);
      else Reflect.deleteProperty(target, name);
    });
  }

  /** Replaces a method, if there is one. `replace` is given the original, bound to `target`. */
  wrap(target: object, name: string, replace: (original: Method) => Method): void {
    const original: unknown = Reflect.get(target, name);
    if (typeof original !== "function") return;
    this.define(target, name, {
      value: replace((original as Method).bind(target)),
      writable: true,
    });
  }

  restore(): void {
    while (this.undo.length > 0) this.undo.pop()?.();
  }
}
