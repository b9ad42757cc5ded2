// How an entry adds a family of brushes, which then work wherever a brush does.
import type { Affine } from "@p5-atelier/core";
import type { Medium } from "../engine/coverage/medium";
import type { Brush, Mark } from "../engine/marks/types";
import type { Easel } from "../engine/surface/easel";
import type { Style } from "./style";

/** The little that a kit needs to know of a drawing call. */
export interface KitCall {
  readonly where: string;
  readonly style: Style;
  readonly toSheet: Affine;
  readonly target: { readonly width: number; readonly height: number };
  readonly state: { readonly dryings: number };
}

/** Brushes that the engine alone cannot paint with. */
export interface Kit {
  /** They answer to their names, but `box` leaves them out. */
  readonly brushes: readonly Brush[];
  /** Reads the settings that were given to `add`, if they are for one of its brushes. */
  read(name: string, settings: object): Brush | undefined;
  /** Whether a mark needs the kit. */
  claims(mark: Mark, style: Style): boolean;
  /** Completes a call's marks just before they are painted on an easel. */
  prepare(marks: readonly Mark[], call: KitCall, easel: Easel): readonly Mark[];
  /** Paints those marks, and any others. */
  readonly medium: Medium;
}
