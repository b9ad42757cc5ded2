import { tellEditor } from "./messages";

function createStorage(items: Map<string, string>, changed?: () => void): Storage {
  const methods = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem(key: unknown, value: unknown) {
      items.set(String(key), String(value));
      changed?.();
    },
    removeItem(key: unknown) {
      items.delete(String(key));
      changed?.();
    },
    clear() {
      items.clear();
      changed?.();
    },
  };
  // Items are properties too: p5's clearStorage finds them with Object.keys.
  return new Proxy(methods, {
    get: (_, key): unknown => (key in methods ? Reflect.get(methods, key) : items.get(String(key))),
    has: (_, key) => key in methods || items.has(String(key)),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key))
        ? { value: items.get(String(key)), enumerable: true, configurable: true, writable: true }
        : undefined,
    set(_, key, value) {
      methods.setItem(key, value);
      return true;
    },
    deleteProperty(_, key) {
      methods.removeItem(key);
      return true;
    },
  });
}

/** A sandbox throws at any use of web storage, so the editor keeps the sketch's items for it. */
export function provideStorage(stored: Record<string, string>): void {
  const items = new Map(Object.entries(stored));
  const save = (): void => tellEditor({ type: "stored", stored: Object.fromEntries(items) });
  Object.defineProperties(window, {
    localStorage: { value: createStorage(items, save) },
    sessionStorage: { value: createStorage(new Map()) },
  });
}
