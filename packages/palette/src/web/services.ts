import { describeValue, fail, requireNumber } from "@p5-atelier/core";

/** Where the web services are, and how long to wait. An address may be relative to the page. */
export interface PaletteServices {
  /** Default `http://colormind.io/api/`. */
  colormind?: string;
  /** Default `https://www.colourlovers.com/api/`. */
  colourLovers?: string;
  /** Default `https://lospec.com/palette-list/`. */
  lospec?: string;
  /** How long a server may stay silent. Default 10,000. */
  timeoutMs?: number;
}

export type Services = Required<PaletteServices>;

export const DEFAULT_SERVICES: Readonly<Services> = {
  colormind: "http://colormind.io/api/",
  colourLovers: "https://www.colourlovers.com/api/",
  lospec: "https://lospec.com/palette-list/",
  timeoutMs: 10_000,
};

/** Timers fire at once when given more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A full URL from an address that may be relative to the page. */
export function resolveAddress(where: string, address: unknown): URL {
  const base = (globalThis.document as Document | undefined)?.baseURI ?? globalThis.location?.href;
  try {
    if (typeof address === "string") return new URL(address, base);
  } catch {
    // The message below covers it.
  }
  const hint = base ? "" : " To read a file in Node, use parsePalette(readFileSync(path)).";
  return fail(where, `${describeValue(address)} is not a web address.${hint}`);
}

/** `path` under a service's address, which need not end in a slash and may have a query. */
export function serviceUrl(where: string, address: string, path: string): URL {
  const url = resolveAddress(where, address);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/${path}`;
  return url;
}

/** `current` with whatever `changes` set, once those have been checked. */
export function mergeServices(
  where: string,
  current: Services,
  changes: PaletteServices,
): Services {
  const merged = { ...current };
  for (const service of ["colormind", "colourLovers", "lospec"] as const) {
    merged[service] = changes[service] ?? current[service];
    resolveAddress(where, merged[service]);
  }
  merged.timeoutMs = changes.timeoutMs ?? current.timeoutMs;
  requireNumber(where, "timeoutMs", merged.timeoutMs, { above: 0, max: LONGEST_TIMER_MS });
  return merged;
}
