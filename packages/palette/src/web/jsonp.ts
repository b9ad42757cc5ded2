import { failTimedOut, failUnexpected, failUnreachable, type Call } from "./failures";

type Outcome = { reply: unknown } | "unreachable" | "silent" | "timeout";

/** A page that loads the script and posts back what came of it. */
function framePage(url: URL): string {
  // A URL's "<" is always percent-encoded, except in the opaque kinds.
  const address = JSON.stringify(url.href).replaceAll("<", "\\u003c");
  return `<script>
const post = (outcome) => parent.postMessage(outcome, "*");
window.receive = (reply) => post({ reply });
window.onerror = () => true;
const script = document.createElement("script");
script.src = ${address};
script.onerror = () => post("unreachable");
script.onload = () => post("silent");
document.head.append(script);
</script>`;
}

/**
 * Makes a JSONP request. The reply is someone else's script, so it runs in a sandboxed frame, where
 * it can neither reach the sketch nor crash it.
 */
export async function requestJsonp(
  call: Call,
  callbackParameter: string,
  cancel: AbortSignal,
): Promise<unknown> {
  cancel.throwIfAborted();
  const url = new URL(call.url);
  url.searchParams.set(callbackParameter, "receive");
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.style.display = "none";
  frame.srcdoc = framePage(url);

  const listeners = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const outcome = await new Promise<Outcome>((resolve) => {
    const { signal } = listeners;
    const onMessage = ({ source, data }: MessageEvent<Outcome>): void => {
      if (source === frame.contentWindow) resolve(data);
    };
    addEventListener("message", onMessage, { signal });
    cancel.addEventListener("abort", () => resolve("timeout"), { signal });
    timer = setTimeout(() => resolve("timeout"), call.timeoutMs);
    document.documentElement.append(frame);
  });
  clearTimeout(timer);
  listeners.abort();
  frame.remove();

  if (outcome === "timeout") failTimedOut(call);
  if (outcome === "unreachable") failUnreachable(call);
  return outcome === "silent" ? failUnexpected(call) : outcome?.reply;
}
