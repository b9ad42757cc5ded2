import { SKETCH_FILE, tellEditor, type Output } from "./messages";

/** A sketch that logs in a tight loop must not flood the editor. */
const MOST_PER_SECOND = 100;
const LONGEST_TEXT = 2000;
const FRIENDLY_MARK = "🌸";
const SKETCH_LINE = new RegExp(`[ (@]${SKETCH_FILE}:(\\d+)`);

function describe(value: unknown): string {
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    // p5's objects point back at their sketch.
    return `[${value.constructor?.name ?? "Object"}]`;
  }
}

/** The sketch's innermost line on the stack, even when a library did the throwing. */
function lineOf(error: unknown): number | undefined {
  const match = error instanceof Error ? SKETCH_LINE.exec(error.stack ?? "") : null;
  return match ? Number(match[1]) : undefined;
}

/** Sends uncaught errors and the console to the editor. */
export function forwardOutput(): void {
  const sent = { log: 0, warn: 0, error: 0 };
  setInterval(() => Object.assign(sent, { log: 0, warn: 0, error: 0 }), 1000);
  const send = (level: Output["level"], values: unknown[], line?: number): void => {
    if (++sent[level] > MOST_PER_SECOND) return;
    const text = values.map(describe).join(" ").slice(0, LONGEST_TEXT);
    tellEditor({ type: "output", output: { level, text, line } });
  };

  addEventListener("error", (event) => {
    // A syntax error has no stack in the sketch, and is reported while its script is current.
    const isSketch = document.currentScript?.id === SKETCH_FILE;
    const text = describe(event.error ?? event.message).replace(/Failed to execute .*?': /, "");
    send("error", [text], lineOf(event.error) ?? (isSketch ? event.lineno : undefined));
  });
  addEventListener("unhandledrejection", ({ reason }) => send("error", [reason], lineOf(reason)));
  for (const level of ["log", "warn", "error"] as const) {
    const original = console[level].bind(console);
    console[level] = (...values: unknown[]) => {
      original(...values);
      const [first] = values;
      if (typeof first !== "string" || !first.includes(FRIENDLY_MARK))
        return send(level, values, lineOf(first));
      // p5's advice may come with styles for the browser's console.
      send("warn", [first.replaceAll("%c", "").trim()], lineOf(new Error()));
    };
  }
}
