import type { Sketch } from "./catalog";

/** Shown first where they exist. Any other example can take a missing one's place. */
const FAVOURITES = [
  "brush/poppies",
  "atelier/crystals",
  "vector-array/murmuration",
  "brush/hill-town",
  "framebuffer/reaction-diffusion",
  "palette/tiles",
  "vector-array/terrain",
  "brush/pears",
  "easycam/town",
  "brush/currents",
  "zine/field-notes",
  "fft/drum-machine",
  "brush/without-p5",
  "holoplay/paper-hills",
  "perf/orrery",
  "zine/first-zine",
];

/** Favourites, then the other sketches that have a picture, then the rest. */
export function favouritesFirst(sketches: Sketch[]): Sketch[] {
  const rank = ({ id, thumbnailUrl }: Sketch): number => {
    if (!thumbnailUrl) return FAVOURITES.length + 1;
    return FAVOURITES.includes(id) ? FAVOURITES.indexOf(id) : FAVOURITES.length;
  };
  return sketches.toSorted((a, b) => rank(a) - rank(b));
}
