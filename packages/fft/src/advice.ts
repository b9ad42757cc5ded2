/** A new context is suspended for a moment even where the browser lets it play. */
const PATIENCE_MS = 1000;

const ADVICE: Record<string, string | undefined> = {
  suspended:
    "the AudioContext is suspended, so there is only silence to analyse. Browsers hold sound " +
    "back until someone clicks or presses a key: call fft.resume() in mousePressed().",
  interrupted:
    "the AudioContext was interrupted: a call, another app or a locked screen has taken the " +
    "sound, or the browser is waiting for a click. If it does not come back, call fft.resume() " +
    "in mousePressed().",
  closed: "the AudioContext has been closed. Call setInput() with a source from an open one.",
  "no input":
    "there is no input. Call setInput() with an audio node, media element, stream or buffer.",
};

/** Explains in the console, once for each reason, why an FFT or Amplitude hears nothing. */
export class Adviser {
  readonly #given = new Set<string>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly name: string,
    private readonly stateOf: () => string,
  ) {}

  /** Called at each reading. Speaks only if the trouble lasts. */
  check(): void {
    const state = this.stateOf();
    if (this.#timer !== undefined || !ADVICE[state] || this.#given.has(state)) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.stateOf() !== state) return;
      this.#given.add(state);
      console.warn(`${this.name}: ${ADVICE[state]}`);
    }, PATIENCE_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
