import type { Rgba } from "@p5-atelier/core";

/**
 * A p5.Color, a CSS colour, hex digits, a grey level or an array of channels. Numbers follow the
 * sketch's `colorMode`, and are RGB from 0 to 255 where there is no sketch.
 */
export type ColorInput = string | number | readonly number[] | object;

/** Gives numbers from 0 up to but not including 1. */
export type RandomSource = () => number;

/** A colour as its file gave it, before conversion to sRGB. */
export interface OriginalColor {
  model: "cmyk" | "lab" | "gray";
  /** Inks from 0 to 1; or L from 0 to 100, a and b (D50); or a grey from 0 (black) to 1. */
  values: number[];
}

/** What a file may say about a colour besides its value. */
export interface SwatchDetails {
  /** Empty if the colour has none. */
  name: string;
  /** The folder, scale or palette that holds it in its file. */
  group?: string;
  /** Adobe's kind of swatch. */
  kind?: "global" | "spot" | "normal";
  /** CMYK, Lab or grey values. ASE and ACO files get them back while the colour is unchanged. */
  original?: OriginalColor;
}

/** A swatch as plain data. */
export interface Entry extends Partial<SwatchDetails> {
  rgba: Rgba;
  weight?: number;
}

/** A palette as plain data: what readers return and writers take. */
export interface PaletteData {
  name?: string;
  author?: string;
  entries: Entry[];
}

/** RGBA bytes, row by row, as in an `ImageData`. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray | Uint8Array;
}

/** A p5.Image, p5.Graphics, p5.Framebuffer, sketch, video, canvas, `<img>` or plain `Pixels`. */
export type ImageInput = Pixels | object;
