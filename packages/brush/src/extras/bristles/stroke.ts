// Paints a paintbrush's stroke. Its bristles are streaks of noise rather than the separate hairs of
// Strassmann's "Hairy Brushes" (1986), so any part of it can be painted alone, at any size.
import type { Mask, View } from "../../engine/coverage/mask";
import { reachOf } from "../../engine/coverage/reach";
import { clamp } from "../../engine/geometry/numbers";
import type { StrokeMark } from "../../engine/marks/types";
import { PixelPainter } from "./pixels";
import { SHADOW_LENGTH } from "./relief";
import { COLUMN_GAP, EDGE, ROW_GAP, Section, TEXEL_SIZE } from "./section";
import { isWatery } from "./spine";
import { Slab, slabsNear } from "./sweep";
import { ThickPaint } from "./thick";
import { ThinPaint } from "./thin";
import { Touch } from "./touch";

const MOST_ROWS = 6;
/** In pixels, with the section before it. */
export const LONGEST_SLAB = (MOST_ROWS + 1) * ROW_GAP;

const slab = /* @__PURE__ */ new Slab();

/** Adds a stroke's paint to a mask, with an ink for each pixel. */
export function paintBristles(mark: StrokeMark, mask: Mask, view: View): void {
  const touch = new Touch(mark);
  const { spine, head, width } = touch;
  if (!(spine.length > 0)) return;
  const { density } = view;
  const window = { width: mask.width, height: mask.height, view };
  const isThin = isWatery(mark);
  const { diameter, distance } = reachOf(mark);
  const beyond = isThin
    ? 1.25 * (mark.laying?.spread ?? 0)
    : SHADOW_LENGTH * head.thickness * width;
  const margin = (beyond + Math.min(isThin ? 0.7 : 0.45, 0.1 * width)) * density + 0.6;
  const section = new Section(touch, density, margin, 0.7 * diameter * density + margin);
  const paint = isThin ? new ThinPaint(section) : new ThickPaint(section);
  const painter = new PixelPainter(mark, mask, view);

  // Slabs are short enough to follow a curve, and hold a whole number of sections.
  const rowsPerSlab = clamp(Math.round((width * density) / 7), 2, MOST_ROWS);
  const gap = ROW_GAP / density;
  const length = rowsPerSlab * gap;
  const rows = Array.from(
    { length: rowsPerSlab + 1 },
    () => new Float32Array(TEXEL_SIZE * section.columns),
  );
  const fillRow = (row: number, texels: Float32Array): void => {
    section.moveTo(row * gap, spine.poseAt(row * gap), paint.outline);
    texels.fill(0);
    for (let texel = 0; texel < texels.length; texel += TEXEL_SIZE)
      texels[texel + EDGE] = -2 * margin;
    paint.fill(texels);
  };

  const [from, to] = mark.span ?? [-Infinity, Infinity];
  let lastFilled = NaN;
  for (const number of slabsNear(spine, window, length, distance + 2 / density, touch.overhang)) {
    if (number * length < from || number * length >= to) continue;
    const firstRow = number * rowsPerSlab;
    const [start, end] = [firstRow * gap, (firstRow + rowsPerSlab) * gap];
    const [startPose, endPose] = [spine.poseAt(start), spine.poseAt(end)];
    const half = Math.max(
      touch.contactAt(start, startPose).halfWidth,
      touch.contactAt(end, endPose).halfWidth,
    );
    const reach = Math.min(1.15 * half * density + margin, (section.middle - 1) * COLUMN_GAP);
    slab.find(window, startPose, endPose, reach);
    if (slab.count === 0) continue;

    if (lastFilled === number - 1) rows.unshift(rows.pop()!);
    else for (const row of [firstRow - 1, firstRow]) fillRow(row, rows[0]);
    for (let row = 1; row <= rowsPerSlab; row++) fillRow(firstRow + row, rows[row]);
    lastFilled = number;
    painter.paint(slab, rows, section.middle);
  }
}
