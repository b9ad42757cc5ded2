import type { DrawingTarget } from "@p5-atelier/core";

/** Text, or anything that p5's `image()` takes. Null, such as a `selfie` that is off, is skipped. */
export type Item = string | number | DrawingTarget | null;

/** A grey, a CSS colour, a p5.Color, or the channels of a colour. */
export type ColorArguments = [color: number | string | object, ...channels: number[]];

/** p5.zine's drawing helpers. The layouts take text that is not in a list letter by letter. */
export interface PageMethods {
  /** The same as `background()`. */
  Background(...color: ColorArguments): void;
  /** Fills the left half. */
  leftBackground(...color: ColorArguments): void;
  /** Fills the right half. */
  rightBackground(...color: ColorArguments): void;
  /** Wraps text to the canvas. An image takes its height if landscape, otherwise its width. */
  fullPage(item: Item): void;
  /** Like `fullPage` for the left half, moved by `offsetX` and `offsetY`. It is not clipped. */
  leftPage(item: Item, offsetX?: number, offsetY?: number): void;
  /** Like `fullPage` for the right half, moved by `offsetX` and `offsetY`. It is not clipped. */
  rightPage(item: Item, offsetX?: number, offsetY?: number): void;
  /** Sets the font (Averia Libre), size (20), alignment (`LEFT`), leading (the size) and fill. */
  textSet(
    font?: string | object,
    size?: number,
    align?: string,
    leading?: number,
    color?: number | string | object,
  ): void;
  /** Flows text through as many columns as it needs, `gap` (50) apart. `showBox` outlines them. */
  textBox(
    text: string | number,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
    gap?: number,
    showBox?: boolean,
  ): void;
  /** Covers the canvas with the webcam, mirrored, and tinted if all three channels are given. */
  selfieBackground(red?: number, green?: number, blue?: number): void;
  /** Draws `feed` across the top. Default: the sketch's global `capture`, or else `selfie`. */
  rightCamera(feed?: DrawingTarget): void;
  /** Scatters items `repeat` (20) times, within `spread` (5) tenths of the canvas of its centre. */
  randomLayout(
    items?: Item | Item[],
    size?: number,
    spread?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
  /** Sets items `repeat` (15) times in `columns` (5), 25 × `size` (7) apart. */
  gridLayout(
    items?: Item | Item[],
    size?: number,
    columns?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
  /** Scatters items `repeat` (20) times, each as a wave of up to `mostCopies` (5). */
  glitchLayout(
    items?: Item | Item[],
    size?: number,
    mostCopies?: number,
    repeat?: number,
    fun?: boolean,
  ): void;
}
