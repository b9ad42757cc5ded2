import { Mask, type View } from "../coverage/mask";
import type { Medium } from "../coverage/medium";
import { transformPoints } from "../geometry/affine";
import type { Mark } from "../marks/types";
import { GlazeStack, packInk } from "../pigment/glazes";
import type { Surface } from "./surface";

/** Waiting pixels beyond this many are mixed in early, which bounds memory at about 40 MB. */
const MOST_WAITING = 1 << 22;

/** Strokes of one opaque colour, or washes or 1.x's fills of one colour, build up before they mix. */
function sharesCoat(first: Mark, second: Mark): boolean {
  if (packInk(first.color) !== packInk(second.color) || first.paper !== second.paper) return false;
  if (first.covers !== second.covers) return false;
  if (first.kind === "wash") return second.kind === "wash";
  if (first.kind === "fill" && second.kind === "fill") {
    return first.dialect === 1 && second.dialect === 1 && !first.paper;
  }
  if (first.kind !== "stroke" || second.kind !== "stroke") return false;
  // The pieces of one stroke have one seed.
  if (first.seed === second.seed) return true;
  // Paper treats each type of brush in its own way.
  if (first.paper && first.brush.type !== second.brush.type) return false;
  return first.color[3] * second.color[3] === 1 && String(first.clip) === String(second.clip);
}

/** Turns marks into coats of ink, and holds them until the surface has to show them. */
export class Easel<Ground extends Surface = Surface> {
  mask: Mask = new Mask(0, 0);
  readonly stack: GlazeStack = new GlazeStack();
  /** The last mark painted into the mask, while the mask holds any. */
  wet?: { mark: Mark; view: View; medium: Medium };
  /** Whether some paint is not on the surface yet. */
  isPending: boolean = false;

  constructor(readonly surface: Ground) {}

  paint(marks: readonly Mark[], view: View, medium: Medium): void {
    if (!this.fitsSurface()) {
      this.discard();
      this.mask = new Mask(this.surface.width, this.surface.height);
    }
    for (const mark of marks) {
      if (!this.continues(mark)) this.settle();
      if (this.stack.count > MOST_WAITING) this.flush();
      this.wet = { mark, view, medium };
      this.isPending = true;
      medium.cover(mark, this.mask, view);
    }
  }

  /** Whether a mark would join the current coat. */
  continues(mark: Mark): boolean {
    return this.wet !== undefined && sharesCoat(this.wet.mark, mark);
  }

  /** Puts all waiting paint on the surface. */
  flush(): void {
    if (!this.isPending) return;
    // First, because the surface makes the very calls that prompt a flush.
    this.isPending = false;
    this.settle();
    try {
      if (this.stack.count > 0 && this.fitsSurface()) this.surface.apply(this.stack);
    } finally {
      this.stack.clear();
    }
  }

  /** Drops all waiting paint. */
  discard(): void {
    this.isPending = false;
    this.settle();
    this.stack.clear();
  }

  /** Ends the current coat. */
  settle(): void {
    if (!this.wet) return;
    const { mark, view, medium } = this.wet;
    const { density, left, top } = view;
    const stroke = mark.kind === "stroke" ? mark : undefined;
    this.wet = undefined;
    medium.finish?.(mark, this.mask, view);
    this.stack.take(this.mask, {
      ink: packInk(mark.color),
      piles: stroke !== undefined,
      covers: mark.covers === true,
      opacity: stroke?.color[3] ?? 1,
      clip: stroke?.clip && transformPoints(stroke.clip, [density, 0, 0, density, -left, -top]),
    });
  }

  private fitsSurface(): boolean {
    return this.mask.width === this.surface.width && this.mask.height === this.surface.height;
  }
}
