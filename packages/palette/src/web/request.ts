import { fail } from "@p5-atelier/core";
import { MAX_DOWNLOAD_BYTES, MEGABYTE } from "../limits";
import { failStatus, failTimedOut, failUnreachable, type Call } from "./failures";

export function failTooLarge(where: string): never {
  return fail(where, `the file is larger than the limit of ${MAX_DOWNLOAD_BYTES / MEGABYTE} MB.`);
}

/** The body, or undefined as soon as it proves too large. */
async function readBody(response: Response, onProgress: () => void): Promise<Blob | undefined> {
  if (Number(response.headers.get("content-length")) > MAX_DOWNLOAD_BYTES) return undefined;
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let length = 0;
  while (reader) {
    const { value } = await reader.read();
    if (!value) break;
    onProgress();
    chunks.push(value);
    length += value.length;
    if (length > MAX_DOWNLOAD_BYTES) return undefined;
  }
  return new Blob(chunks);
}

/** Fetches a body. The timeout counts silence, so a large photo on a slow line still arrives. */
export async function request(call: Call, cancel?: AbortSignal): Promise<Blob> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(abort, call.timeoutMs);
  };
  cancel?.throwIfAborted();
  cancel?.addEventListener("abort", abort);
  restartTimer();

  let response: Response;
  let body: Blob | undefined;
  try {
    const method = call.body === undefined ? "GET" : "POST";
    response = await fetch(call.url, { method, body: call.body, signal: controller.signal });
    if (response.ok) body = await readBody(response, restartTimer);
  } catch (error) {
    return controller.signal.aborted ? failTimedOut(call) : failUnreachable(call, error);
  } finally {
    clearTimeout(timer);
    cancel?.removeEventListener("abort", abort);
    // Lets go of a body that was not read to its end.
    if (!body) abort();
  }
  if (!response.ok) failStatus(call, response.status);
  return body ?? failTooLarge(call.where);
}

/** Stops the page until the reply is in. Browsers allow such a request no timeout. */
export function requestBlocking(call: Call): string {
  const exchange = new XMLHttpRequest();
  try {
    exchange.open(call.body === undefined ? "GET" : "POST", call.url, false);
    exchange.send(call.body);
  } catch (error) {
    failUnreachable(call, error);
  }
  if (exchange.status >= 300) failStatus(call, exchange.status);
  return exchange.responseText;
}
