import { fail } from "@p5-atelier/core";

/** A request, with what its error messages need. */
export interface Call {
  /** The public function that makes it. */
  where: string;
  url: URL;
  timeoutMs: number;
  /** Makes it a POST of plain text, which needs no preflight. */
  body?: string;
  /** What a 404 means here. */
  notFound?: string;
  /** What to do instead, if the server fails. */
  advice?: string;
}

function failCall({ where, url, advice }: Call, problem: string, cause?: unknown): never {
  // A data URL is the whole file, and a query may hold a key.
  const address = url.protocol.startsWith("http")
    ? url.origin + url.pathname
    : `a ${url.protocol} URL`;
  return fail(where, `${address} ${problem}${advice ? ` ${advice}` : ""}`, cause);
}

export function failTimedOut(call: Call): never {
  return failCall(call, `timed out: it was silent for ${call.timeoutMs} ms.`);
}

export function failStatus(call: Call, status: number): never {
  if (status === 404) {
    return fail(call.where, call.notFound ?? `${call.url.pathname} was not found (HTTP 404).`);
  }
  const verdict = status < 500 ? "refused the request" : "is out of order";
  return failCall(call, `${verdict} (HTTP ${status}).`);
}

/** For a reply that is not what the service sends, such as a captcha. */
export function failUnexpected(call: Call): never {
  return failCall(call, "refused the request or has changed: its reply is not a palette.");
}

/** Browsers hide why a request failed, so this names the causes that fit. */
export function failUnreachable(call: Call, cause?: unknown): never {
  const page = (globalThis.location as Location | undefined)?.protocol;
  if (page === "https:" && call.url.protocol === "http:") {
    const problem =
      "could not be reached. This page is on HTTPS and that address is not, which browsers block " +
      "as mixed content. Use an HTTPS address or proxy (see setPaletteServices).";
    return failCall(call, problem, cause);
  }
  if (call.url.protocol === "file:") {
    return failCall(call, "cannot be fetched. Run the sketch from a local web server.", cause);
  }
  const problem = "could not be reached: it is down, refused the request, or forbids it (CORS).";
  return failCall(call, problem, cause);
}
