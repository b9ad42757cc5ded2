import type { Example, P5Version } from "./examples";

/** Makes text safe as an element's content or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function documentHtml(title: string, head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
${head}
</head>
<body>${body}</body>
</html>`;
}

/** The older releases that tests can load. */
export const OLDER_P5 = ["1.4", "1.6", "1.7", "1.8", "1.9", "1.10", "2.0"] as const;

/** The newest of a major version, an older release, or q5 in p5's place. */
export type P5Build = P5Version | (typeof OLDER_P5)[number] | "q5";

/** The URL path of a p5 build. */
export function p5Url(version: P5Build, minified = false): string {
  if (version === "q5") return "/q5/q5.js";
  return `/p5/${version}/p5${minified ? ".min" : ""}.js`;
}

/** A bare page that loads `scripts` in order. */
export function sketchPage(title: string, scripts: string[], body = ""): string {
  const tags = scripts.map((url) => `<script defer src="${escapeHtml(url)}"></script>`);
  const style =
    "<style>body { margin: 0; font: 15px system-ui, sans-serif } canvas { display: block }</style>";
  return documentHtml(title, [style, ...tags].join("\n"), body);
}

/** The page that runs an example, on the newest p5 it supports unless `version` names another. */
export function examplePage(example: Example, version?: number): string {
  const chosen = example.p5Versions.find((each) => each === version) ?? example.p5Versions.at(0);
  return sketchPage(example.title, [...(chosen ? [p5Url(chosen)] : []), ...example.scripts]);
}

/** Examples run beside their source, so that relative asset paths work. */
export function exampleUrl(example: Example, version?: P5Version): string {
  const page = `/packages/${example.id.replace("/", "/examples/")}.html`;
  return version ? `${page}?p5=${version}` : page;
}
