import {
  describeValue,
  fail,
  requireName,
  requireNumber,
  type NumberLimits,
  type Rgba,
} from "@p5-atelier/core";

export const WHERE = "brush.loadDrawing";

export const SHARE = { min: 0, max: 1 };
export const AMOUNT = { min: 0, max: 1e15 };
export const POSITIVE = { above: 0, max: 1e15 };
export const COORDINATE = { min: -1e30, max: 1e30 };

/** A value from a saved drawing, and the path to it, which every complaint names. */
export class Reader {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  refuse(expected: string): never {
    return fail(WHERE, `${this.path} must be ${expected}; got ${describeValue(this.value)}.`);
  }

  get(key: string): Reader {
    if (typeof this.value !== "object" || this.value === null) this.refuse("an object");
    return new Reader((this.value as Record<string, unknown>)[key], `${this.path}.${key}`);
  }

  /** Undefined if the value is missing. */
  optional<Result>(read: (reader: Reader) => Result): Result | undefined {
    return this.value === undefined ? undefined : read(this);
  }

  list<Item>(read: (item: Reader) => Item): Item[] {
    if (!Array.isArray(this.value)) this.refuse("a list");
    return Array.from(this.value, (item, index) =>
      read(new Reader(item, `${this.path}[${index}]`)),
    );
  }

  number(limits: NumberLimits): number {
    return requireNumber(WHERE, this.path, this.value, limits);
  }

  /** A list of at least `fewest` groups of `stride` numbers. */
  numbers(stride: number, fewest: number, limits: NumberLimits): number[] {
    const numbers = this.list((item) => item.number(limits));
    const isWhole = numbers.length % stride === 0 && numbers.length >= stride * fewest;
    return isWhole ? numbers : this.refuse(`${fewest} or more groups of ${stride} numbers`);
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.refuse("true or false");
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("text");
  }

  /** Bytes in Base64, whose number must pass a test. */
  bytes(isRight: (length: number) => boolean, expected: string): Uint8Array {
    const text = this.text();
    const isBase64 = text.length % 4 === 0 && !/[^\w+/]|_/.test(text.replace(/==?$/, ""));
    const bytes = Uint8Array.from(isBase64 ? atob(text) : "", (character) =>
      character.charCodeAt(0),
    );
    return isBase64 && isRight(bytes.length) ? bytes : this.refuse(`${expected} in Base64`);
  }

  choice<Name extends string>(names: readonly Name[]): Name {
    return requireName(WHERE, this.path, this.value, names);
  }

  color(): Rgba {
    const [red, green, blue, alpha] = this.numbers(4, 1, { min: 0, max: 1 });
    return [red, green, blue, alpha];
  }

  /** The item that this value is the index of. */
  row<Item>(table: readonly Item[]): Item {
    return table[this.number({ min: 0, max: table.length - 1, integer: true })];
  }
}
