// Gives a paintbrush's stroke all that it takes from the sketch and from the sheet.
import { fail } from "@p5-atelier/core";
import type { KitCall } from "../../api/kit";
import { reachOf } from "../../engine/coverage/reach";
import type { StrokeMark } from "../../engine/marks/types";
import type { Easel } from "../../engine/surface/easel";
import { WIDEST_STROKE } from "../bristles/limits";
import { isWatery, widthOf } from "../bristles/spine";
import { isSoaked } from "../paper/paper";
import { recordersOn } from "../record/recorder";
import { Pickup } from "./pickup";
import { WetSheet } from "./wet-sheet";

/** A sheet, and how often each thing that changes it had happened when it was last right. */
interface Kept {
  readonly sheet: WetSheet;
  readonly dryings: number;
  readonly repaints: number;
}

const sheets = new WeakMap<Easel, Kept>();

/** The wet paint on an easel. `dry`, a background and a change of size each start it afresh. */
export function wetSheetOf(easel: Easel, { state, target: { width, height } }: KitCall): WetSheet {
  const dryings = state.dryings + easel.wipes;
  const recorders = recordersOn(easel);
  const repaints = recorders.reduce((sum, recorder) => sum + recorder.repaints, 0);
  const kept = sheets.get(easel);
  const fits = kept?.sheet.width === width && kept.sheet.height === height;
  const sheet = fits ? kept.sheet : new WetSheet(width, height);
  if (fits && kept.dryings !== dryings) {
    sheet.dry();
  } else if (fits && repaints > kept.repaints) {
    // Paint that has been taken back must not be picked up.
    const steps = recorders.find((recorder) => recorder.repaints > 0)!.history.done.flat();
    sheet.keep(steps.flatMap(({ entries }) => entries).filter((entry) => entry.kind === "stroke"));
  }
  sheets.set(easel, { sheet, dryings, repaints });
  return sheet;
}

export function requireUsable(mark: StrokeMark, { where, target }: KitCall): void {
  const { diameter } = reachOf(mark);
  const widest = WIDEST_STROKE * Math.max(target.width, target.height);
  if (diameter <= widest) return;
  const problem = `this paintbrush would be ${Math.round(diameter)} units wide, and on this canvas the most is ${widest}`;
  fail(where, `${problem}. A weight of 1 is 6 units, times scaleBrushes and scale.`);
}

/** The stroke with its light, its second colour and how far it can run. */
export function dress(mark: StrokeMark, { style, state }: KitCall): StrokeMark {
  const { light, second } = style;
  if (!isWatery(mark)) return { ...mark, laying: { light, second, spread: 0 } };
  const { paper, brush } = mark;
  const soaked = paper !== undefined && isSoaked(paper, state.dryings);
  const running = 0.5 + brush.head!.wetness;
  const spread = running * (soaked ? paper.spread : 0.45 * widthOf(mark) + 2);
  return { ...mark, laying: { second, spread, soaked: soaked || undefined } };
}

/** The dressed stroke with what it meets on a sheet, to which it is then added. */
export function layOn(sheet: WetSheet, mark: StrokeMark): StrokeMark {
  const { pickup, wetness } = mark.brush.head!;
  const isCurious = pickup > 0 || (isWatery(mark) && wetness > 0);
  const met = isCurious ? new Pickup(sheet, mark).advance(mark).met : undefined;
  const laying = mark.laying!;
  // With nowhere to run, it has fewer pixels to look at.
  const spread = met || laying.soaked ? laying.spread : 0;
  const laid = {
    ...mark,
    laying: { ...laying, spread, met: met && { ...met, bytes: met.bytes.slice() } },
  };
  sheet.add(laid);
  return laid;
}
