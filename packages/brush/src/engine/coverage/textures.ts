// Tiling noise, made once. Looking it up is several times cheaper than computing octaves.
import { FULL_TURN, lerp } from "../geometry/numbers";
import { chance } from "../kernels/chance";
import { BILLOWS, CLOUDS, TEXTURE_BYTES, TEXTURE_SIDE as SIZE, TOOTH } from "../kernels/layout";
import { masklessWorkspace, type Workspace } from "../workspace/workspace";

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

/** Adds noise with lattice cells of `cell` texels to the texture at an address. */
function addOctave(
  texture: number,
  seed: number,
  cell: number,
  weight: number,
  isFolded: boolean,
): void {
  const workspace = masklessWorkspace();
  const cells = SIZE / cell;
  const slopes = workspace.scratch(8 * cells * cells);
  const { floats } = workspace.memory;
  for (let index = 0; index < cells * cells; index++) {
    const angle = FULL_TURN * chance(seed * SIZE + cell, index);
    floats[slopes / 4 + 2 * index] = Math.cos(angle);
    floats[slopes / 4 + 2 * index + 1] = Math.sin(angle);
  }
  // Shifting each octave keeps their lattices, where all would be zero, apart.
  const shift = cell * 37 * (SIZE + 3) + 5 * SIZE;
  for (let y = 0; y < SIZE; y++) {
    const texels = texture + 4 * ((y * SIZE + shift) & (WRAP * SIZE));
    const line = Math.floor(y / cell);
    const above = slopes + 8 * cells * line;
    const below = slopes + 8 * cells * ((line + 1) % cells);
    const down = ((y % cell) + 0.5) / cell;
    workspace.kernels.addNoiseRow(texels, above, below, down, cell, shift & WRAP, weight, isFolded);
  }
}

function createTexture(
  address: number,
  seed: number,
  cell: number,
  weights: number[],
  isFolded: boolean,
): Float32Array {
  const { kernels, memory } = masklessWorkspace();
  weights.forEach((weight, octave) => addOctave(address, seed, cell >> octave, weight, isFolded));
  kernels.standardise(address);
  // Nothing makes that workspace grow, so the array lasts.
  return memory.floats.subarray(address / 4, (address + TEXTURE_BYTES) / 4);
}

let textures: Textures | undefined;

export function sharedTextures(): Textures {
  return (textures ??= {
    clouds: createTexture(CLOUDS, 1, 64, [1, 0.55, 0.3, 0.17, 0.1], false),
    billows: createTexture(BILLOWS, 2, 32, [1, 0.42, 0.17, 0.07], true),
    tooth: createTexture(TOOTH, 3, 4, [1, 0.8], false),
  });
}

/** Makes a workspace's kernels able to read the textures. */
export function loadTextures(workspace: Workspace): void {
  const { clouds, billows, tooth } = sharedTextures();
  workspace.hold(CLOUDS, clouds);
  workspace.hold(BILLOWS, billows);
  workspace.hold(TOOTH, tooth);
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
