import { fullHex } from "./color/format";
import type { Entry } from "./types";

/** Shows blocks of colour with their hex codes in the console, on one line or one each. */
export function logEntries(entries: Entry[], horizontal: boolean): void {
  // Names go in as arguments, so that a "%c" in one stays text.
  const parts = entries.map(({ rgba, name }) => {
    const hex = `#${fullHex(rgba)}`;
    return [`background: ${hex}`, "", name ? `${hex} ${name}` : hex];
  });
  for (const line of horizontal ? [parts] : parts.map((part) => [part])) {
    console.log(line.map(() => "%c    %c %s").join("  "), ...line.flat());
  }
}
