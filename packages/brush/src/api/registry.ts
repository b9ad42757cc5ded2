import { requireName } from "@p5-atelier/core";

type List = "items" | "unlisted";

/** Things by name. A registry also offers its parent's, and never changes them. */
export class Registry<Item> {
  private readonly items: Map<string, Item>;
  /** Those that are found but not listed. A listed one of the same name wins. */
  private readonly unlisted: Map<string, Item> = new Map();

  constructor(
    private readonly kind: string,
    private readonly parent?: Registry<Item>,
    items: Iterable<[string, Item]> = [],
  ) {
    this.items = new Map(items);
  }

  /** In the order they were first added. */
  names(list: List = "items"): string[] {
    return [...new Set([...(this.parent?.names(list) ?? []), ...this[list].keys()])];
  }

  find(name: string): Item | undefined {
    return this.findIn("items", name) ?? this.findIn("unlisted", name);
  }

  /** Throws, with the nearest name, if there is no such item. */
  get(where: string, name: string): Item {
    const all = (): string[] => [...this.names(), ...this.names("unlisted")];
    return this.find(name) ?? this.find(requireName(where, this.kind, name, all()))!;
  }

  set(name: string, item: Item, list: List = "items"): void {
    this[list].set(name, item);
  }

  /** Replaces every item, listed or not. */
  update(change: (item: Item) => Item): void {
    for (const list of ["items", "unlisted"] as const) {
      for (const name of this.names(list)) this.set(name, change(this.findIn(list, name)!), list);
    }
  }

  private findIn(list: List, name: string): Item | undefined {
    return this[list].get(name) ?? this.parent?.findIn(list, name);
  }
}
