import { describeValue, fail, unknownName, warnOnce } from "./errors";

/** Every name in an options type, as keys. The compiler refuses one too few or one too many. */
export type OptionNames<Options> = Readonly<Record<keyof NonNullable<Options>, unknown>>;

function isRecord(value: unknown): value is object {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  return typeof value === "object" && value !== null && !isList;
}

type Report = (where: string, problem: string) => void;

function checkNames(where: string, options: object, names: object, report: Report): void {
  // Some callers run many times a frame, and this loop allocates nothing.
  for (const name in options) {
    if (Object.hasOwn(names, name) || !Object.hasOwn(options, name)) continue;
    report(where, unknownName("option", name, Object.keys(names)));
  }
}

/**
 * Returns `options` if it is an object, and otherwise throws. A name that is not among `names`
 * gets "did you mean", as an error or as a single warning.
 */
export function requireOptions<Options>(
  where: string,
  options: Options,
  names: NoInfer<OptionNames<Options>>,
  onUnknownName: "throw" | "warn" = "throw",
): Options & object {
  if (!isRecord(options)) {
    const expected = `an object with any of ${Object.keys(names).join(", ")}`;
    fail(where, `options must be ${expected}; got ${describeValue(options)}.`);
  }
  checkNames(where, options, names, onUnknownName === "throw" ? fail : warnOnce);
  return options;
}

/** Like `requireOptions` with `"warn"`, for calls that put up with options that are no object. */
export function warnOfUnknownOptions<Options>(
  where: string,
  options: Options,
  names: NoInfer<OptionNames<Options>>,
): void {
  if (isRecord(options)) checkNames(where, options, names, warnOnce);
}
