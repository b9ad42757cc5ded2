// p5.EasyCam checks nothing, so its sketches pass numbers as text, and go on after a NaN.
import { warnOnce, type Method } from "@p5-atelier/core";
import { requireNumbers } from "../math/checks";
import { readState, STATE_PARTS } from "../model/state";

/** Those of p5.EasyCam's methods that take numbers, or a target. */
const MOVES = "setDistance setCenter setRotation setState popState reset";
const OTHERS =
  "zoom panX panY pan rotateX rotateY rotateZ rotate setInterpolatedDistance setInterpolatedCenter " +
  "setInterpolatedRotation setDistanceMin setDistanceMax setRotationScale setPanScale setZoomScale " +
  "setWheelScale setDamping setDefaultInterpolationTime setViewport setCanvas attachMouseListeners " +
  "update apply beginHUD endHUD";
const OWN_ERROR = /^(easycam\.\w+|EasyCam): (.*)/s;

/** Turns numerals into numbers, within lists and states too. */
export function withNumbers(value: unknown): unknown {
  if (typeof value === "string")
    return value.trim() && !Number.isNaN(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(withNumbers);
  const isPlain =
    typeof value === "object" &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype;
  return isPlain
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withNumbers(each)]))
    : value;
}

/** Runs `work`. If that refuses its input, it warns instead of throwing, and gives `instead`. */
function forgive<Result>(work: () => Result, instead: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const match = OWN_ERROR.exec((error as Error | undefined)?.message ?? "");
    if (!match) throw error;
    warnOnce(match[1], `${match[2]} It is ignored.`);
    return instead();
  }
}

let isForgiving = false;

/** Makes p5.EasyCam's methods forgiving, on first use so that the class can be tree-shaken. Those that only this package has stay strict. */
export function makeForgiving(prototype: object): void {
  if (isForgiving) return;
  isForgiving = true;
  for (const name of `${MOVES} ${OTHERS}`.split(" ")) {
    const original = Reflect.get(prototype, name) as Method;
    const instead = (): unknown => (MOVES.includes(name) ? Promise.resolve(false) : undefined);
    // A target is not to be copied.
    const read = /^(apply|setCanvas|attach)/.test(name)
      ? (value: unknown): unknown => value
      : withNumbers;
    const value: Method = function (...args) {
      return forgive(() => original.apply(this, args.map(read)), instead);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

/** A camera's options, without those that cannot be read. */
export function usableOptions<Options extends object>(
  given: Options | null | undefined,
): Partial<Options> {
  if (typeof given !== "object" || given === null) return {};
  const usable: Record<string, unknown> = { ...(given as object) };
  for (const name of [...STATE_PARTS, "viewport"]) {
    const value = withNumbers(Reflect.get(given, name) ?? undefined);
    const read = (): unknown => {
      if (name === "viewport" && value) requireNumbers("EasyCam", name, value, 4);
      else readState("EasyCam", { [name]: value });
      return value;
    };
    usable[name] = forgive(read, () => undefined);
  }
  return usable as Partial<Options>;
}
