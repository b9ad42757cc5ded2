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
  /** One for each entry point. */
  references: Link[];
}

export interface Link {
  label: string;
  link: string;
}

export interface Catalog {
  packages: Package[];
  sketches: Sketch[];
  sidebar: (Link | { label: string; collapsed: boolean; items: Catalog["sidebar"] })[];
}

/** The script that goes into each sketch's frame before anything else. */
export const FRAME_SCRIPT_URL = "/files/frame.js";

export const NO_TRANSLATIONS_URL = "/files/no-translations.js";

/** The scripts that load a version of p5, or none. */
export function p5Scripts(version?: P5Version): string[] {
  if (!version) return [];
  return version === 2 ? [NO_TRANSLATIONS_URL, p5Url(version)] : [p5Url(version)];
}

/** Minified builds only: the others are several times larger to copy for offline use. */
export function p5Url(version: P5Version): string {
  return `/files/p5/${version}/p5.min.js`;
}

export function editorUrl(sketchId: string): string {
  return `/examples/${sketchId}/`;
}
