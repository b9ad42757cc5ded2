// Turns a plate's greys into ink or no ink, a few rows at a time.
import { createRandom } from "@p5-atelier/core";

/** A risograph burns 600 dots to the inch. */
const MASTER_DPI = 600;
/** Thresholds across one halftone cell. */
const CELL = 64;
/** Tints this near to paper or to solid would print as stray specks. */
const CLEAN = 3;
/** A pixel whose neighbours differ by more than this is on an edge. */
const EDGE_CONTRAST = 200;
/** How far noise moves the threshold of grain. Without it, flat tints form worms. */
const GRAIN_NOISE = 90;

/** Rows of greys go in. Rows of 0 for ink and 255 for paper come out, `zoom` times as fine. */
export interface Screen {
  readonly zoom: number;
  apply(greys: Uint8Array): Uint8Array;
}

let thresholds: Uint8Array | undefined;

/** Round dots that join into a chequer at half tone. They are ranked, so that area equals tone. */
function createThresholds(): Uint8Array {
  const wave = (step: number): number => Math.cos((2 * Math.PI * (step + 0.5)) / CELL);
  const heightOf = (index: number): number => wave(index % CELL) + wave(Math.floor(index / CELL));
  const order = Array.from({ length: CELL ** 2 }, (_, index) => index);
  order.sort((first, second) => heightOf(first) - heightOf(second));
  const ranked = new Uint8Array(order.length);
  order.forEach((index, rank) => {
    ranked[index] = CLEAN + 1 + ((255 - 2 * CLEAN) * rank) / order.length;
  });
  return ranked;
}

/** Makes the soft edge between a solid and paper a hard one. Screened, it would fray small text. */
function withHardEdges(greys: Uint8Array, width: number): Uint8Array {
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  return greys.map((grey, pixel) => {
    if (grey <= CLEAN || grey >= 255 - CLEAN) return grey;
    let [darkest, lightest] = [grey, grey];
    for (const step of around) {
      const other = greys[pixel + step] ?? grey;
      darkest = Math.min(darkest, other);
      lightest = Math.max(lightest, other);
    }
    return lightest - darkest > EDGE_CONTRAST ? (grey < 128 ? 0 : 255) : grey;
  });
}

/** Dots in rows `frequency` to the inch, turned anticlockwise by `degrees`. */
export function halftoneScreen(
  width: number,
  dpi: number,
  frequency: number,
  degrees: number,
): Screen {
  const levels = (thresholds ??= createThresholds());
  const zoom = Math.min(8, Math.max(1, Math.round(MASTER_DPI / dpi)));
  const step = (CELL * frequency) / (dpi * zoom);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => step * part((degrees * Math.PI) / 180));
  let y = 0;
  return {
    zoom,
    apply(strip) {
      const greys = withHardEdges(strip, width);
      const dots = new Uint8Array(greys.length * zoom ** 2);
      for (let row = 0, end = 0; end < dots.length; row++, y++) {
        const start = Math.floor(row / zoom) * width;
        for (let x = 0; x < width * zoom; x++) {
          const along = Math.floor(x * cos - y * sin) & (CELL - 1);
          const across = Math.floor(x * sin + y * cos) & (CELL - 1);
          dots[end++] =
            greys[start + Math.floor(x / zoom)] < levels[across * CELL + along] ? 0 : 255;
        }
      }
      return dots;
    },
  };
}

/** Floyd and Steinberg's error diffusion, roughened with noise from `seed`. */
export function grainScreen(width: number, seed: string): Screen {
  const random = createRandom(seed);
  let errors = new Float32Array(width + 2);
  let direction = 1;
  return {
    zoom: 1,
    apply(strip) {
      const greys = withHardEdges(strip, width);
      const dots = new Uint8Array(greys.length);
      for (let start = 0; start < greys.length; start += width, direction = -direction) {
        const below = new Float32Array(width + 2);
        for (let x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
          const grey = greys[start + x];
          const isClean = grey <= CLEAN || grey >= 255 - CLEAN;
          const wanted = isClean ? grey : grey + errors[x + 1];
          dots[start + x] = wanted < 128 + GRAIN_NOISE * (2 * random.next() - 1) ? 0 : 255;
          if (isClean) continue;
          const error = (wanted - dots[start + x]) / 16;
          errors[x + 1 + direction] += 7 * error;
          below[x + 1 - direction] += 3 * error;
          below[x + 1] += 5 * error;
          below[x + 1 + direction] += error;
        }
        errors = below;
      }
      return dots;
    },
  };
}
