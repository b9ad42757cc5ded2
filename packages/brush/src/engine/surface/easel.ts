import { Mask, viewOfPart, type View } from "../coverage/mask";
import type { Medium } from "../coverage/medium";
import { transformPoints } from "../geometry/affine";
import type { Bounds } from "../geometry/bounds";
import { insideConvex } from "../geometry/rings";
import type { Mark } from "../marks/types";
import { GlazeStack, packInk } from "../pigment/glazes";
import { Workspace } from "../workspace/workspace";
import type { Surface } from "./surface";

/** Strokes of one opaque colour, or washes or 1.x's fills of one colour, build up before they mix. */
function sharesCoat(first: Mark, second: Mark): boolean {
  if (packInk(first.color) !== packInk(second.color) || first.paper !== second.paper) return false;
  if (first.covers !== second.covers) return false;
  if (first.kind === "wash") return second.kind === "wash" && !first.gradient && !second.gradient;
  if (first.kind === "fill" && second.kind === "fill") {
    return first.dialect === 1 && second.dialect === 1 && !first.paper;
  }
  if (first.kind !== "stroke" || second.kind !== "stroke") return false;
  // The pieces of one stroke have one seed.
  if (first.seed === second.seed && (!second.brush.head || second.span)) return true;
  if (first.brush.head || second.brush.head) return false;
  // Paper treats each type of brush in its own way.
  if (first.paper && first.brush.type !== second.brush.type) return false;
  return first.color[3] * second.color[3] === 1 && String(first.clip) === String(second.clip);
}

/** Turns marks into coats of ink, and holds them until the surface has to show them. */
export class Easel<Ground extends Surface = Surface> {
  /** Counts the times that the whole picture has been painted out, as a background does. */
  wipes: number = 0;
  /** Borrowed while there is paint in it. */
  private stack?: GlazeStack;
  /** The last mark painted into the mask, while the mask holds any. */
  private wet?: { mark: Mark; view: View; medium: Medium };

  constructor(readonly surface: Ground) {}

  /** Whether some paint is not on the surface yet. */
  get isPending(): boolean {
    return this.stack !== undefined;
  }

  paint(marks: readonly Mark[], view: View, medium: Medium): void {
    if (this.stack && !this.fits(this.stack)) this.discard();
    for (const mark of marks) {
      if (!this.continues(mark)) this.settle();
      if (this.stack?.workspace.isFull) this.flush();
      const { mask } = (this.stack ??= this.createStack());
      this.wet = { mark, view, medium };
      mask.workspace.clearScratch();
      medium.cover(mark, mask, view);
    }
  }

  /** Whether a mark would join the current coat. */
  continues(mark: Mark): boolean {
    return this.wet !== undefined && sharesCoat(this.wet.mark, mark);
  }

  /** Puts all waiting paint on the surface. */
  flush(): void {
    this.empty(true);
  }

  /** Drops all waiting paint. */
  discard(): void {
    this.empty(false);
  }

  /** Puts the finished coats on the surface, and leaves the current one wet. */
  flushSettled(): void {
    if (!this.stack?.glazes.length) return;
    this.surface.apply(this.stack);
    this.stack.clear();
  }

  /** Paints part of the current coat on a surface of that part's size, and leaves it wet here. */
  preview(part: Bounds, surface: Surface): void {
    if (!this.wet) return;
    const { mark, view, medium } = this.wet;
    const source = this.stack!.mask;
    const other = new Easel(surface);
    other.paint([mark], viewOfPart(view, part), {
      ...medium,
      cover: (_mark, mask) => mask.copy(source, part),
    });
    other.flush();
  }

  /** Ends the current coat. */
  settle(): void {
    if (!this.wet) return;
    const { mark, view, medium } = this.wet;
    const { density, left, top } = view;
    const stack = this.stack!;
    const stroke = mark.kind === "stroke" ? mark : undefined;
    const head = stroke?.brush.head;
    this.wet = undefined;
    medium.finish?.(mark, stack.mask, view);
    if (stroke?.clip) {
      const clip = transformPoints(stroke.clip, [density, 0, 0, density, -left, -top]);
      stack.mask.reshape((cover, x, y) => (insideConvex(clip, x + 0.5, y + 0.5) ? cover : 0));
    }
    stack.take({
      ink: packInk(mark.color),
      piles: stroke !== undefined && !head,
      covers: mark.covers === true || head !== undefined,
      filters: head?.medium === "watercolour",
      opacity: stroke?.color[3] ?? 1,
    });
  }

  private createStack(): GlazeStack {
    const { width, height } = this.surface;
    return new GlazeStack(new Mask(Workspace.borrow(width, height), width, height));
  }

  private empty(shows: boolean): void {
    const { stack } = this;
    if (!stack) return;
    this.settle();
    // First, because the surface makes the very calls that prompt a flush.
    this.stack = undefined;
    try {
      if (shows && stack.glazes.length > 0 && this.fits(stack)) this.surface.apply(stack);
    } finally {
      stack.clear();
      stack.workspace.giveBack();
    }
  }

  private fits({ mask }: GlazeStack): boolean {
    return mask.width === this.surface.width && mask.height === this.surface.height;
  }
}
