// A sketch as one HTML document. A sandboxed frame is outside the service worker's reach, so the
// editor fetches everything and writes it in. The same makes a download work from a disk.
import type { P5Version } from "@p5-atelier/tooling/examples";
import { escapeHtml } from "@p5-atelier/tooling/pages";
import { FRAME_SCRIPT_URL, p5Scripts, withBase, type Sketch } from "../catalog";
import { SETUP_ID, type FrameSetup } from "../frame/messages";

/** A sketch as the editor has it now. */
export interface Draft {
  sketch: Sketch;
  code: string;
  p5Version?: P5Version;
  /** Whether to use the build of p5 that has its friendly errors. */
  checksMistakes?: boolean;
}

async function load(url: string): Promise<Response> {
  const response = await fetch(withBase(url)).catch(() => undefined);
  if (!response?.ok) throw new Error(`Could not load ${url}.`);
  return response;
}

/** The escape means the same in JavaScript and JSON, and hides what would end the element. */
function scriptTag(text: string, attributes = ""): string {
  return `<script${attributes}>\n${text.replace(/<(?=\/script|!--)/gi, "\\u003c")}\n</script>`;
}

async function inlineScripts(urls: string[]): Promise<string[]> {
  const inline = async (url: string): Promise<string> => {
    const text = (await (await load(url)).text()).replace(/^\/\/# sourceMappingURL=.*$/m, "");
    return `<!-- ${url.split("/").at(-1)} -->\n${scriptTag(text)}`;
  };
  return Promise.all(urls.map(inline));
}

function libraryUrls({ sketch, p5Version, checksMistakes }: Draft): string[] {
  return [...p5Scripts(p5Version, checksMistakes), ...sketch.bundleUrls];
}

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("Could not read an asset.", { cause: reader.error }));
    reader.readAsDataURL(blob);
  });
}

/** Replaces each quoted name of a file beside the sketch with that file's content. */
async function embedAssets({ sketch, code }: Draft): Promise<string> {
  for (const name of sketch.assets) {
    const spellings = [..."\"'`"].flatMap((quote) =>
      [name, `./${name}`].map((path) => quote + path + quote),
    );
    if (!spellings.some((spelling) => code.includes(spelling))) continue;
    const response = await load(sketch.pageUrl.replace(/[^/]*$/, "") + name);
    // The fragment keeps the extension, by which p5 tells formats apart.
    const literal = JSON.stringify(`${await dataUrlOf(await response.blob())}#${name}`);
    for (const spelling of spellings) code = code.replaceAll(spelling, () => literal);
  }
  return code;
}

function page(title: string, head: string, scripts: string[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>body { margin: 0; font: 15px system-ui, sans-serif } canvas { display: block }</style>
${head}
</head>
<body>
${scripts.join("\n")}
</body>
</html>
`;
}

/** The page for the editor's frame. */
export async function frameDocument(draft: Draft, stored: FrameSetup["stored"]): Promise<string> {
  const setup: FrameSetup = { code: await embedAssets(draft), stored };
  // For assets whose names the sketch works out as it runs.
  const base = `<base href="${escapeHtml(withBase(draft.sketch.pageUrl))}">`;
  return page(draft.sketch.title, base, [
    scriptTag(JSON.stringify(setup), ` type="application/json" id="${SETUP_ID}"`),
    ...(await inlineScripts([FRAME_SCRIPT_URL, ...libraryUrls(draft)])),
  ]);
}

/** A page that runs by itself, with no network. */
export async function standaloneDocument(draft: Draft): Promise<string> {
  const note =
    "<!-- The sketch is the last script. p5.js is under the LGPL 2.1, p5-atelier under the MIT licence. -->";
  return page(draft.sketch.title, note, [
    ...(await inlineScripts(libraryUrls(draft))),
    scriptTag(await embedAssets(draft)),
  ]);
}
