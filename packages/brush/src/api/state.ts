import { createRandom, type Random, type Seed } from "@p5-atelier/core";
import { PLAIN_MEDIUM, type Medium } from "../engine/coverage/medium";
import { BUILT_IN_BRUSHES } from "./brushes/built-in";
import { loadTip } from "./brushes/tip";
import { BUILT_IN_FIELDS } from "./fields/built-in";
import { patternRecipe, type Field, type FieldRecipe } from "./fields/field";
import type { Knot } from "../engine/geometry/curves";
import type { Brush, Mark, Tip } from "../engine/marks/types";
import type { Easel } from "../engine/surface/easel";
import type { Kit } from "./kit";
import { plainColor } from "./plain-color";
import type { Host } from "./host";
import type { Plot } from "./plot";
import { Registry } from "./registry";
import { DEFAULT_STYLE, type Style } from "./style";

/** A brush, and its tip's function if that had to wait for a canvas. */
export interface BrushEntry {
  readonly brush: Brush;
  readonly lateTip?: { readonly draw: (surface: never) => void; drawn?: Tip };
  /** An image brush's tip, which arrives after the brush is added. */
  readonly picture?: { tip?: Tip };
  /** What paints until then. */
  readonly standIn?: BrushEntry;
}

/** The entry that can paint now, if any. */
export function readyEntry(entry: BrushEntry): BrushEntry | undefined {
  const { brush, picture, standIn } = entry;
  if (!picture) return entry;
  return picture.tip ? { brush: { ...brush, tip: picture.tip } } : standIn;
}

/** Hears of one call's marks just before they are painted. */
export type MarkListener = (marks: readonly Mark[], easel: Easel) => void;

/** Everything that one sketch has set up. Sketches share nothing but what was set before them. */
export class SketchState {
  style: Style;
  private readonly savedStyles: Style[] = [];
  readonly brushes: Registry<BrushEntry>;
  readonly recipes: Registry<FieldRecipe>;
  /** Fields that have been used, by name. */
  readonly fields: Map<string, Field> = new Map();
  readonly listeners: Set<MarkListener> = new Set();
  /** Replaced by the extras that change how marks look. */
  medium: Medium = PLAIN_MEDIUM;
  /** Counts the calls to `dry`. */
  dryings: number = 0;
  private ownKit?: Kit;
  /** Between `beginShape` and `endShape`. */
  shape?: { curvature: number; knots: Knot[] };
  /** Between `beginStroke` and `endStroke`. */
  stroke?: { plot: Plot; x: number; y: number };

  seed?: Seed;
  /** Holds marks steady in a sketch that sets no seed. */
  readonly fallbackSeed: Seed = Math.random();
  noiseSeed: Seed;
  // Three streams, so that using one never changes what another gives.
  markRandom!: Random;
  fieldRandom!: Random;
  userRandom!: Random;

  constructor(
    readonly host: Host,
    private readonly template?: SketchState,
  ) {
    this.style = template?.style ?? DEFAULT_STYLE;
    this.noiseSeed = template?.noiseSeed ?? Math.random();
    this.reseed(template?.seed);
    const brushes = template ? [] : BUILT_IN_BRUSHES;
    const patterns = Object.entries(template ? {} : BUILT_IN_FIELDS);
    this.brushes = new Registry(
      "brush",
      template?.brushes,
      brushes.map((brush) => [brush.name, { brush }]),
    );
    this.recipes = new Registry(
      "field",
      template?.recipes,
      patterns.map(([name, pattern]) => [name, patternRecipe(pattern)]),
    );
  }

  get kit(): Kit | undefined {
    return this.ownKit ?? this.template?.kit;
  }

  /** Gives this sketch a kit's brushes, or every sketch if this is the template. */
  useKit(kit: Kit): void {
    this.ownKit = kit;
    for (const brush of kit.brushes) this.brushes.set(brush.name, { brush }, "unlisted");
  }

  reseed(seed?: Seed): void {
    this.userRandom = createRandom(seed);
    this.markRandom = this.userRandom.child("marks");
    this.fieldRandom = this.userRandom.child("fields");
    this.seed = seed;
  }

  restyle(changes: Partial<Style>): void {
    this.style = { ...this.style, ...changes };
  }

  push(): void {
    this.savedStyles.push(this.style);
  }

  pop(): void {
    this.style = this.savedStyles.pop() ?? this.style;
  }
}

/** Takes the calls made before any sketch exists. Every sketch starts from it. */
export const template: SketchState = new SketchState({
  target: () => undefined,
  angleMode: () => "radians",
  frame: () => 0,
  color: plainColor,
  drawTip: () => undefined,
  loadTip,
  flush() {},
});

let entered = template;
let bound: SketchState | undefined;

/** The state that `brush.*` calls go to. */
export function currentState(): SketchState {
  if (bound) return bound;
  entered.host.onUnboundCall?.();
  return entered;
}

/** The state that was last entered, whether or not a call is under way. */
export function enteredState(): SketchState {
  return entered;
}

/** Sends calls that name no sketch to this state, from now on. */
export function enter(next: SketchState): void {
  entered = next;
}

/** Sends the calls that `work` makes to this state, whichever has been entered. */
export function within<Result>(state: SketchState, work: () => Result): Result {
  const outer = bound;
  bound = state;
  try {
    return work();
  } finally {
    bound = outer;
  }
}
