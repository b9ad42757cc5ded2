import { requireName } from "@p5-atelier/core";

/** Things by name. A registry also offers its parent's, and never changes them. */
export class Registry<Item> {
  private readonly items: Map<string, Item>;

  constructor(
    private readonly kind: string,
    private readonly parent?: Registry<Item>,
    items: Iterable<[string, Item]> = [],
  ) {
    this.items = new Map(items);
  }

  /** In the order they were first added. */
  names(): string[] {
    return [...new Set([...(this.parent?.names() ?? []), ...this.items.keys()])];
  }

  /** Throws, with the nearest name, if there is no such item. */
  get(where: string, name: string): Item {
    return this.find(name) ?? this.find(requireName(where, this.kind, name, this.names()))!;
  }

  set(name: string, item: Item): void {
    this.items.set(name, item);
  }

  private find(name: string): Item | undefined {
    return this.items.get(name) ?? this.parent?.find(name);
  }
}
