// The page that a sketch runs in: its own, or one that is made for it.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { didYouMean } from "@p5-atelier/core";
import { bundleFile, suppliedNames, tagIn } from "../files/supplied";
import { misuse } from "../options/failure";
import type { Job } from "../options/job";
import { SUPPLIED_PATH } from "../page/protocol";

export interface SketchPage {
  /** The only folder that is served. */
  readonly folder: string;
  /** The file that was named, within the folder. */
  readonly entry: string;
  /** The page's path within the folder. */
  readonly name: string;
  readonly html: string;
}

type Choices = Pick<Job, "p5" | "bundles" | "root">;

const SCRIPT_TAG = /<script\b[^>]*?\bsrc\s*=\s*["']?((?:https?:)?\/\/[^"'\s>]+)[^>]*>/gi;

export function scriptTag(address: string): string {
  return `<script src="${address}"></script>`;
}

/** The script that answers an address on a CDN. A nearby release of p5 stands in for any other. */
export function standInFor(address: string, p5?: string): string | undefined {
  const path = address.replace(/[?#].*/, "");
  const file = path.slice(path.lastIndexOf("/") + 1);
  const major = /\/p5(?:\.js)?[@/]v?(\d)/i.exec(path)?.[1];
  const version = p5 ?? (major === "0" || major === "1" ? "1" : "2");
  if (/^p5(\.min)?\.js$|^p5(@[^/]*)?$/.test(file)) return `p5-${version}.min.js`;
  if (/^p5\.sound(\.min)?\.js$/.test(file) && major && version === "1") return "p5.sound.min.js";
  // p5 has had the DOM library built in since 0.10.
  return /^p5\.dom(\.min)?\.js$/.test(file) ? "nothing.js" : undefined;
}

function withLocalP5(html: string, { p5 }: Choices): string {
  return html.replace(SCRIPT_TAG, (tag, address: string) => {
    const file = standInFor(address, p5);
    if (!file) return tag;
    // The tag's checksum is of another release.
    return tag
      .replace(address, SUPPLIED_PATH + file)
      .replace(/\bintegrity(?=\s*=)/i, "data-integrity");
  });
}

function bundleTag(name: string): string {
  const known = suppliedNames("bundles").map((file) => file.replace(".min.js", ""));
  const wanted = bundleFile(name).replace(".min.js", "");
  if (known.includes(wanted)) return scriptTag(`${SUPPLIED_PATH}bundles/${wanted}.min.js`);
  const guess = didYouMean(wanted, known);
  return misuse(
    `there is no bundle "${name}". ${guess ? `Did you mean ${guess}?` : `Choose from: none, ${known.join(", ")}.`}`,
  );
}

function pageAround(file: string, source: string, { p5, bundles }: Choices): string {
  const tagged = tagIn(source, "p5");
  const needsFirst = tagged
    ? !tagged.includes("2")
    : /\bfunction\s+preload\s*\(|\.preload\s*=/.test(source);
  const names = bundles.length > 0 ? bundles : (tagIn(source, "bundles") ?? ["atelier"]);
  return [
    '<!doctype html><meta charset="utf-8"><style>body { margin: 0 } canvas { display: block }</style><body>',
    tagged?.includes("none")
      ? ""
      : scriptTag(`${SUPPLIED_PATH}p5-${p5 ?? (needsFirst ? 1 : 2)}.min.js`),
    ...names.filter((name) => name !== "none").map(bundleTag),
    scriptTag(`./${encodeURIComponent(file)}`),
  ].join("");
}

/** As the browser would decode it: by its byte order mark, or the character set that it names. */
function decodeHtml(bytes: Buffer): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const named = /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(
    bytes.toString("latin1", 0, 1024),
  )?.[1];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(named ?? "windows-1252").decode(bytes);
  }
}

function entryOf(folder: string): string {
  const scripts = readdirSync(folder).filter((file) => file.endsWith(".js"));
  const entry = ["index.html", "sketch.js"].find((file) => existsSync(join(folder, file)));
  return (
    entry ??
    (scripts.length === 1
      ? scripts[0]
      : misuse(`${folder} has no index.html or sketch.js. Name the sketch's file.`))
  );
}

export function readSketchPage(path: string, choices: Choices): SketchPage {
  const found =
    statSync(path, { throwIfNoEntry: false }) ?? misuse(`there is no file or folder "${path}".`);
  const file = realpathSync(found.isDirectory() ? join(path, entryOf(path)) : path);
  const { root = dirname(file) } = choices;
  const folder = existsSync(root) ? realpathSync(root) : misuse(`there is no folder "${root}".`);
  const entry = relative(folder, file).replaceAll(sep, "/");
  if (entry.startsWith("../") || isAbsolute(entry))
    misuse("--root must be a folder that holds the sketch.");
  if (!/\.(js|html?)$/i.test(entry))
    misuse(`"${path}" is not a sketch. Give a .js file, an .html file or a folder.`);
  const text = decodeHtml(readFileSync(file));
  if (/\.js$/i.test(entry))
    return {
      folder,
      entry,
      name: `${entry}.html`,
      html: pageAround(basename(file), text, choices),
    };
  if (choices.bundles.length > 0)
    misuse("--with is for a sketch file. A page loads its own scripts.");
  return { folder, entry, name: entry, html: withLocalP5(text, choices) };
}
