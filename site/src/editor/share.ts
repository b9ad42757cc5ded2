// A sketch in the fragment of a link, which never reaches a server. Format 1 is
// `#sketch1=` and the code, deflated, in URL-safe base 64, then `&p5=1` for the older p5.

const LINK = /^#sketch1=([\w-]*)(&p5=1)?/;
/** A short link can unpack into far more. */
const LONGEST_CODE = 1_000_000;

export interface Shared {
  code: string;
  isForOlderP5: boolean;
}

export function isShareFragment(fragment: string): boolean {
  return LINK.test(fragment);
}

export async function toFragment({ code, isForOlderP5 }: Shared): Promise<string> {
  const stream = new Blob([code]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const safe = text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#sketch1=${safe}${isForOlderP5 ? "&p5=1" : ""}`;
}

/** Rejects if the link is damaged. */
export async function fromFragment(fragment: string): Promise<Shared> {
  const [, safe = "", older] = LINK.exec(fragment) ?? [];
  const text = atob(safe.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(text, (letter) => letter.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let code = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    code += part.value;
    if (code.length > LONGEST_CODE) throw new Error("The shared code is too long.");
  }
  return { code, isForOlderP5: older !== undefined };
}
