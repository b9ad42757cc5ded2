import type { Example, P5Version } from "./examples";

function escapeHtml(text: string): string {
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

/** The URL path of a p5 build. */
export function p5Url(version: P5Version, minified = false): string {
  return `/p5/${version}/p5${minified ? ".min" : ""}.js`;
}

/** A bare page that loads `scripts` in order. */
export function sketchPage(title: string, scripts: string[], body = ""): string {
  const tags = scripts.map((url) => `<script defer src="${escapeHtml(url)}"></script>`);
  const style = "<style>body { margin: 0 } canvas { display: block }</style>";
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

const GALLERY_STYLE = `<style>
body { margin: 0; display: flex; height: 100vh; font: 15px/1.45 system-ui, sans-serif;
  color: #2b2622; background: #f6f1e8 }
nav { flex: 0 0 19rem; overflow: auto; padding: 0 1.25rem 2rem; border-right: 1px solid #d9d0c1 }
h1 { font: 600 1.7rem Georgia, serif }
h2 { margin: 1.75rem 0 0; font-size: 0.8rem; letter-spacing: 0.1em; text-transform: uppercase }
p { margin: 0.75rem 0 0 }
a { color: #17408b }
small { display: block; color: #645a50 }
iframe { flex: 1; border: 0; min-width: 0; margin: 1rem }
@media (max-width: 700px) { body { flex-direction: column } nav { flex-basis: 35vh } }
</style>`;

function galleryEntry(example: Example): string {
  const link = (url: string, text: string): string =>
    `<a target="sketch" href="${escapeHtml(url)}">${escapeHtml(text)}</a>`;
  const extras = [link(example.scripts[example.scripts.length - 1], "source")];
  if (example.p5Versions.length > 1) extras.push(link(exampleUrl(example, 1), "on p5 1.11"));
  return `<p><b>${link(exampleUrl(example), example.title)}</b>
<small>${escapeHtml(example.description)} ${extras.join(" · ")}</small></p>`;
}

/** A list of every example beside a frame that runs the chosen one. */
export function galleryPage(examples: Example[]): string {
  const sections = [...new Set(examples.map(({ folder }) => folder))].map((name) => {
    const entries = examples.filter(({ folder }) => folder === name).map(galleryEntry);
    return `<h2>${escapeHtml(name)}</h2>${entries.join("\n")}`;
  });
  const first = examples.length > 0 ? exampleUrl(examples[0]) : "about:blank";
  return documentHtml(
    "p5-atelier examples",
    GALLERY_STYLE,
    `<nav><h1>p5-atelier</h1>${sections.join("\n")}</nav>
<iframe name="sketch" title="The chosen example" src="${escapeHtml(first)}"></iframe>`,
  );
}
