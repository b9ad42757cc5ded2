// What `generate/` finds in the workspace, and the pages show.
import type { P5Version } from "@p5-atelier/tooling/examples";

/** An example with everything that the editor needs to run it. URLs are paths on the site. */
export interface Sketch {
  /** For example `brush/poppies`. */
  id: string;
  folder: string;
  title: string;
  description: string;
  code: string;
  /** Newest first. Empty for a sketch without p5. */
  p5Versions: P5Version[];
  bundleUrls: string[];
  /** The sketch alone on a page. Its assets lie beside it. */
  pageUrl: string;
  /** The files beside the sketch, as it would name them. */
  assets: string[];
  thumbnailUrl?: string;
}

export interface Package {
  folder: string;
  name: string;
  description: string;
  guideUrl?: string;
  /** Its page in the reference. */
  referenceUrl?: string;
  /** The types of each entry point. */
  references: Link[];
}

export interface Link {
  label: string;
  link: string;
}

export interface Catalog {
  packages: Package[];
  sketches: Sketch[];
  /** What the editor starts with. */
  blank: Sketch;
  sidebar: (Link | { label: string; collapsed: boolean; items: Catalog["sidebar"] })[];
}

/** The script that goes into each sketch's frame before anything else. */
export const FRAME_SCRIPT_URL = "/files/frame.js";

export const NO_TRANSLATIONS_URL = "/files/no-translations.js";

/** The scripts that load a version of p5, or none. */
export function p5Scripts(version?: P5Version, checksMistakes = false): string[] {
  if (!version) return [];
  const url = p5Url(version, checksMistakes);
  return version === 2 || checksMistakes ? [NO_TRANSLATIONS_URL, url] : [url];
}

/** Only the full builds have p5's friendly errors. They are several times larger, and slower. */
export function p5Url(version: P5Version, checksMistakes = false): string {
  return `/files/p5/${version}/p5${checksMistakes ? "" : ".min"}.js`;
}

export function editorUrl(sketchId: string): string {
  return `/examples/${sketchId}/`;
}

/** Where the site lies on its host, with no slash at the end. Astro's build fills it in. */
declare const SITE_BASE: string;

/** The address that a browser needs for a path on the site. Every other URL here leaves out the base. */
export function withBase(path: string): string {
  return SITE_BASE + path;
}

/** The same number or word in an example, tried with several values. */
export interface Strip {
  name: string;
  pictures: { value: string; url?: string }[];
}

/** The reference page of a function, or of a subject that several share. */
export interface CallPage {
  folder: string;
  url: string;
  /** Such as `brush.fill()`. */
  title: string;
  /** The names that lead here. */
  names: string[];
  group: string;
  calls: Call[];
  keywords: string[];
  /** The names of related functions outside its group. */
  related: string[];
  sketch: Sketch;
  strips: Strip[];
}

/** What a doc comment says of a function. Text may have `code` in it. */
export interface Call {
  summary: string;
  forms: string[];
  parameters: { name: string; text: string }[];
  returns?: string;
}

export const EDITOR_URL = "/editor/";
