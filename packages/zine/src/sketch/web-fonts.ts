import { sketchOf, type Addon, type Sketch } from "@p5-atelier/core";

/** The default of the `webFonts` option. */
export const GOOGLE_FONTS = "https://fonts.googleapis.com/css2?family={family}&display=swap";

/** The families that a p5.zine sketch can name without loading them. */
const FAMILIES = [
  "Averia Libre",
  "Bebas Neue",
  "Bungee Shade",
  "Faster One",
  "Inconsolata",
  "Playfair Display",
  "Rubik Puddles",
  "Ultra",
];
/** A font that takes longer than this holds up no page. */
const PATIENCE_MS = 8000;
/** Hosted fonts come in slices by script. These letters bring Latin and extended Latin. */
const SAMPLE = "aāł";

interface Naming {
  families: Set<string>;
  listeners: Set<(family: string) => void>;
}

const namings = /* @__PURE__ */ new WeakMap<Sketch, Naming>();

function namingOf(sketch: Sketch): Naming {
  const naming = namings.get(sketch) ?? { families: new Set(), listeners: new Set() };
  namings.set(sketch, naming);
  return naming;
}

function plainName(family: string): string {
  return family
    .replace(/^.*\d(px|pt|em)\s|["']/g, "")
    .trim()
    .toLowerCase();
}

/** Notes the families that sketches name, in `setup()` too, before there may be a zine. */
export const FONT_WATCHER: Addon = {
  observers: {
    textFont(target, [font]) {
      if (typeof font !== "string") return;
      const names = font.split(",").map(plainName);
      for (const family of FAMILIES.filter((each) => names.includes(each.toLowerCase()))) {
        const { families, listeners } = namingOf(sketchOf(target));
        if (families.has(family)) continue;
        families.add(family);
        listeners.forEach((listener) => listener(family));
      }
    },
  },
};

/** The stylesheet for one family. */
export function stylesheetAddress(template: string, family: string): string {
  return template.replace("{family}", family.replaceAll(" ", "+"));
}

/** What becomes of a font. */
export interface FontEvents {
  loaded(): void;
  failed(message: string): void;
}

/** Fetches each of p5.zine's fonts when a sketch first names it. */
export class WebFonts {
  readonly #links: HTMLLinkElement[] = [];
  readonly #pending = new Set<Promise<unknown>>();
  readonly #stop: () => void;
  #events?: FontEvents;

  constructor(sketch: Sketch, template: string | false, events: FontEvents) {
    this.#events = events;
    const { families, listeners } = namingOf(sketch);
    const request = (family: string): void => {
      if (template) this.#request(template, family);
    };
    families.forEach(request);
    listeners.add(request);
    this.#stop = () => listeners.delete(request);
  }

  /** Settles when the fonts that are on their way have come or failed. Undefined if none is. */
  loading(): Promise<unknown> | undefined {
    return this.#pending.size > 0 ? Promise.all(this.#pending) : undefined;
  }

  dispose(): void {
    this.#stop();
    this.#events = undefined;
    for (const link of this.#links) link.remove();
  }

  #request(template: string, family: string): void {
    const arrival = this.#load(template, family).then(
      () => this.#events?.loaded(),
      () => this.#events?.failed(`The font ${family} did not load, so another stands in for it.`),
    );
    const wait: Promise<unknown> = new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS);
      void arrival.finally(() => {
        clearTimeout(timer);
        resolve();
      });
    }).then(() => this.#pending.delete(wait));
    this.#pending.add(wait);
  }

  async #load(template: string, family: string): Promise<void> {
    const name = family.toLowerCase();
    // A page that declares the family itself has no use for anyone else's copy.
    if (![...document.fonts].some((face) => plainName(face.family) === name)) {
      const link = document.createElement("link");
      this.#links.push(link);
      await new Promise((onload, onerror) => {
        const href = stylesheetAddress(template, family);
        document.head.append(Object.assign(link, { rel: "stylesheet", href, onload, onerror }));
      });
    }
    const faces = await document.fonts.load(`1em "${family}"`, SAMPLE);
    if (faces.length === 0) throw new Error(`The stylesheet does not declare ${family}.`);
  }
}
