import type { QuiltLayout } from "../optics/quilt";

/** The usual figures of one model. A connected display's own figures take their place. */
export interface Preset {
  readonly hardwareVersion: string;
  /** What follows `LKG-` in its serial numbers, where known. */
  readonly serial: string;
  readonly quilt: QuiltLayout;
  readonly screen: readonly [width: number, height: number];
  /** Degrees. */
  readonly cone: number;
}

type Pair = readonly [number, number];

function preset(
  hardwareVersion: string,
  serial: string,
  [columns, rows]: Pair,
  [width, height]: Pair,
  screen: Pair,
  cone: number,
): Preset {
  const aspect = Number((screen[0] / screen[1]).toPrecision(4));
  const quilt = Object.freeze({ columns, rows, width, height, aspect });
  return Object.freeze({ hardwareVersion, serial, quilt, screen: Object.freeze(screen), cone });
}

/** Looking Glass models, by the names that `options.device` takes. */
export const presets = Object.freeze({
  portrait: preset("portrait", "P", [8, 6], [3360, 3360], [1536, 2048], 40),
  go: preset("go_p", "E", [11, 6], [4092, 4092], [1440, 2560], 54),
  "16-landscape": preset("16_gen3_l", "J", [7, 7], [5999, 5999], [3840, 2160], 50),
  "16-portrait": preset("16_gen3_p", "H", [11, 6], [5995, 6000], [2160, 3840], 50),
  "27-landscape": preset("27_gen3_l", "", [8, 6], [7680, 4320], [5120, 2880], 53),
  "27-portrait": preset("27_gen3_p", "", [12, 4], [7680, 4320], [2880, 5120], 53),
  "32-landscape": preset("32_gen3_l", "L", [7, 7], [8190, 8190], [7680, 4320], 50),
  "32-portrait": preset("32_gen3_p", "K", [11, 6], [8184, 8184], [4320, 7680], 54),
  "65": preset("65", "D", [8, 9], [8192, 8192], [7680, 4320], 40),
  "65-gen2": preset("65_gen2", "D", [8, 9], [8192, 8192], [7680, 4320], 40),
  "15.6": preset("large", "4K", [5, 9], [4096, 4096], [3840, 2160], 40),
  pro: preset("pro", "", [5, 9], [4096, 4096], [3840, 2160], 40),
  "16-gen2": preset("4k_gen2", "A", [5, 9], [4096, 4096], [3840, 2160], 40),
  "8k": preset("8k", "8K", [5, 9], [8192, 8192], [7680, 4320], 40),
  "32-gen2": preset("8k_gen2", "B", [5, 9], [8192, 8192], [7680, 4320], 40),
  "8.9": preset("standard", "2K", [5, 9], [4096, 4096], [2560, 1600], 40),
});

/** The name of a Looking Glass model. */
export type PresetName = keyof typeof presets;
