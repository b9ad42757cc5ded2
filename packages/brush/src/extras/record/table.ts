/** Things that many marks share. Each is written once, and referred to by its index. */
export class Table<Item> {
  readonly rows: unknown[] = [];
  private readonly indexes: Map<unknown, number> = new Map();

  constructor(
    private readonly write: (item: Item) => unknown,
    private readonly keyOf: (item: Item) => unknown = (item) => item,
  ) {}

  indexOf(item: Item | undefined): number | undefined {
    if (item === undefined) return undefined;
    const key = this.keyOf(item);
    if (!this.indexes.has(key)) this.indexes.set(key, this.rows.push(this.write(item)) - 1);
    return this.indexes.get(key);
  }
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
