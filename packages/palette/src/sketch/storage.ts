import { describeValue, fail } from "@p5-atelier/core";

// The keys and values are p5.palette's, so that either library reads what the other stored.
const KEY = "p5.palette";
/** p5's `storeItem` keeps a type beside each item, and `clearStorage` finds items by it. */
const TYPE_KEY = `${KEY}p5TypeID`;

function withStorage<Result>(where: string, use: (storage: Storage) => Result): Result {
  try {
    return use(localStorage);
  } catch (error) {
    const problem = /quota/i.test((error as Error).name)
      ? "the browser's storage is full. Use exportStoredPalettes(), then clearStoredPalettes()"
      : "the browser blocks storage for this page. Allow site data, or use palette.save()";
    return fail(where, `${problem}. Nothing stored was changed.`, error);
  }
}

function failDamaged(where: string, problem: string): never {
  return fail(
    where,
    `localStorage["${KEY}"] is damaged: ${problem}. It was left as it is. ` +
      "Mend it in the browser's developer tools, or call clearStoredPalettes().",
  );
}

/** The stored palettes, as `264653-2a9d8f` strings. */
export function readStored(where: string): string[] {
  const text = withStorage(where, (storage) => storage.getItem(KEY));
  if (text === null) return [];
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    failDamaged(where, `${describeValue(text)} is not JSON`);
  }
  if (!Array.isArray(stored)) failDamaged(where, `${describeValue(text)} is not a list`);
  return stored.map((entry: unknown, index) =>
    typeof entry === "string" && entry.split("-").every((hex) => /^[\da-f]{6}$/i.test(hex))
      ? entry
      : failDamaged(where, `palette ${index + 1} is ${describeValue(entry)}`),
  );
}

/** Appends a palette. If that fails, both keys are as they were. */
export function appendStored(where: string, hexString: string): void {
  const text = JSON.stringify([...readStored(where), hexString]);
  withStorage(where, (storage) => {
    const previousType = storage.getItem(TYPE_KEY);
    storage.setItem(TYPE_KEY, "string");
    try {
      storage.setItem(KEY, text);
    } catch (error) {
      if (previousType === null) storage.removeItem(TYPE_KEY);
      else storage.setItem(TYPE_KEY, previousType);
      throw error;
    }
  });
}

export function clearStored(where: string): void {
  withStorage(where, (storage) => [KEY, TYPE_KEY].forEach((key) => storage.removeItem(key)));
}
