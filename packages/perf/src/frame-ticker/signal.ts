import { requireFunction } from "../checks";

/** A list of callbacks, with the methods of the `simplesignal` package. */
export class Signal<Args extends unknown[]> {
  // Replaced rather than changed, so that a callback may add or remove others as they run.
  #callbacks: ((...args: Args) => unknown)[] = [];

  get numItems(): number {
    return this.#callbacks.length;
  }

  /** Returns false if the callback is there already. */
  add(callback: (...args: Args) => unknown): boolean {
    requireFunction("FrameTicker signal add", "the callback", callback);
    if (this.#callbacks.includes(callback)) return false;
    this.#callbacks = [...this.#callbacks, callback];
    return true;
  }

  /** Returns whether the callback was there. */
  remove(callback: (...args: Args) => unknown): boolean {
    const before = this.numItems;
    this.#callbacks = this.#callbacks.filter((other) => other !== callback);
    return this.numItems < before;
  }

  /** frame-ticker's manual gives this name for `remove`. */
  resume(callback: (...args: Args) => unknown): boolean {
    return this.remove(callback);
  }

  /** Returns whether there were any. */
  removeAll(): boolean {
    const hadAny = this.numItems > 0;
    this.#callbacks = [];
    return hadAny;
  }

  dispatch(...args: Args): void {
    const callbacks = this.#callbacks;
    for (let index = 0; index < callbacks.length; index++) callbacks[index](...args);
  }
}
