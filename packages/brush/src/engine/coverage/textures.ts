// Tiling noise, made once. Looking it up is several times cheaper than computing octaves.
import { FULL_TURN, lerp } from "../geometry/numbers";
import { chance } from "./chance";

const SIZE = 256;
const WRAP = SIZE - 1;

/** Squares of noise, each with mean 0 and standard deviation 1. */
export interface Textures {
  /** Soft blotches about 64 texels across, with finer and finer detail. */
  clouds: Float32Array;
  /** Round lobes about 32 texels across that meet in sharp creases, like a cauliflower. */
  billows: Float32Array;
  /** The bumps of cold-pressed paper, 2 to 4 texels across. */
  tooth: Float32Array;
}

/** Adds gradient noise (Perlin, 2002) with lattice cells of `cell` texels. */
function addOctave(
  texture: Float32Array,
  seed: number,
  cell: number,
  weight: number,
  folded: boolean,
): void {
  const cells = SIZE / cell;
  const slopesX = new Float32Array(cells * cells);
  const slopesY = new Float32Array(cells * cells);
  for (let index = 0; index < slopesX.length; index++) {
    const angle = FULL_TURN * chance(seed * SIZE + cell, index);
    slopesX[index] = Math.cos(angle);
    slopesY[index] = Math.sin(angle);
  }
  // Shifting each octave keeps their lattices, where all would be zero, apart.
  const shift = cell * 37 * (SIZE + 3) + 5 * SIZE;
  for (let y = 0; y < SIZE; y++) {
    const above = ((y / cell) | 0) * cells;
    const below = (above + cells) % slopesX.length;
    const v = ((y % cell) + 0.5) / cell;
    for (let x = 0; x < SIZE; x++) {
      const left = (x / cell) | 0;
      const right = (left + 1) & (cells - 1);
      const u = ((x & (cell - 1)) + 0.5) / cell;
      const across = u * u * (3 - 2 * u);
      const upper = lerp(
        slopesX[above + left] * u + slopesY[above + left] * v,
        slopesX[above + right] * (u - 1) + slopesY[above + right] * v,
        across,
      );
      const lower = lerp(
        slopesX[below + left] * u + slopesY[below + left] * (v - 1),
        slopesX[below + right] * (u - 1) + slopesY[below + right] * (v - 1),
        across,
      );
      const value = lerp(upper, lower, v * v * (3 - 2 * v));
      const index = ((y * SIZE + shift) & (WRAP * SIZE)) | ((x + shift) & WRAP);
      texture[index] += weight * (folded ? Math.abs(value) : value);
    }
  }
}

function createTexture(
  seed: number,
  cell: number,
  weights: number[],
  folded: boolean,
): Float32Array {
  const texture = new Float32Array(SIZE * SIZE);
  weights.forEach((weight, octave) => addOctave(texture, seed, cell >> octave, weight, folded));
  let sum = 0;
  let squares = 0;
  for (let index = 0; index < texture.length; index++) {
    sum += texture[index];
    squares += texture[index] * texture[index];
  }
  const mean = sum / texture.length;
  const deviation = Math.sqrt(squares / texture.length - mean * mean);
  for (let index = 0; index < texture.length; index++) {
    texture[index] = (texture[index] - mean) / deviation;
  }
  return texture;
}

let textures: Textures | undefined;

export function sharedTextures(): Textures {
  return (textures ??= {
    clouds: createTexture(1, 64, [1, 0.55, 0.3, 0.17, 0.1], false),
    billows: createTexture(2, 32, [1, 0.42, 0.17, 0.07], true),
    tooth: createTexture(3, 4, [1, 0.8], false),
  });
}

/** A texture's value at any point, in texels. */
export function sample(texture: Float32Array, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const left = column & WRAP;
  const right = (left + 1) & WRAP;
  const above = (row & WRAP) * SIZE;
  const below = (above + SIZE) & (WRAP * SIZE);
  const upper = lerp(texture[above + left], texture[above + right], x - column);
  const lower = lerp(texture[below + left], texture[below + right], x - column);
  return lerp(upper, lower, y - row);
}
