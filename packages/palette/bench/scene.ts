import { createNoise2D, createRandom } from "@p5-atelier/core";
import type { Pixels } from "../src/standalone";

/** Ground colours from low to high: water, sand, meadow, forest, rock and snow. */
const TERRAIN = [
  [18, 52, 96],
  [52, 132, 160],
  [222, 200, 148],
  [128, 160, 70],
  [40, 92, 52],
  [132, 104, 88],
  [240, 240, 244],
];
const FLOWERS = [214, 58, 74];
/** The landscape is worked out at this fraction of the size. The grain is per pixel. */
const COARSENESS = 4;

/** A seeded stand-in for an aerial photo, with smooth shading, small accents and sensor grain. */
export function paintScene(width: number, height: number): Pixels {
  const noise = createNoise2D("scene");
  const { uint32 } = createRandom("grain");
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  const colorAt = (x: number, y: number): number[] => {
    const relief = noise(3 * x, 3 * y) + noise(9 * x, 9 * y) / 3 + noise(40 * x, 40 * y) / 9;
    const level = Math.min(0.999, Math.max(0, 0.5 + relief / 2.4)) * (TERRAIN.length - 1);
    const [low, high] = TERRAIN.slice(Math.floor(level));
    const light = 0.85 + 0.25 * noise(14 * x + 50, 14 * y);
    const hasFlowers = Math.floor(level) === 3 && noise(60 * x, 60 * y + 9) > 0.5;
    return low.map((from, channel) => {
      const ground = from + (high[channel] - from) * (level % 1);
      return light * (hasFlowers ? FLOWERS[channel] : ground);
    });
  };

  let colors: number[][] = [];
  for (let y = 0; y < height; y++) {
    if (y % COARSENESS === 0) {
      const length = Math.ceil(width / COARSENESS);
      colors = Array.from({ length }, (_, x) => colorAt((x * COARSENESS) / width, y / width));
    }
    for (let x = 0; x < width; x++) {
      const grain = uint32();
      const color = colors[Math.floor(x / COARSENESS)];
      for (let channel = 0; channel < 3; channel++) {
        data[4 * (y * width + x) + channel] = color[channel] + ((grain >> (8 * channel)) & 7) - 3.5;
      }
    }
  }
  return { width, height, data };
}
