// Where the glass lies in a scene, and how strong its depth is.
import { warnOnce } from "@p5-atelier/core";
import type { Settings } from "../options";
import type { Plan } from "./plan";
import type { Lens } from "./player";
import type { Pose } from "./recording";

const MOST_SHAPES = 200;
const MOST_POINTS = 2000;
/** The share of points at each end of the scene that may be strays. */
const STRAYS = 0.03;
/** How far the nearest and farthest things may move in the outermost view, where the width is 2. */
const COMFORTABLE_SHIFT = 0.16;
/** The share of the way that the focus moves in a frame. */
const EASING = 0.15;
const SETTLED = 0.005;
/** An outermost view that shows less than this share of the scene counts as empty. */
const EMPTY = 0.1;
const FRAMES_PER_CHECK = 30;

/** A point in view. `x` goes from −1 to 1 across the picture. */
interface Sample {
  x: number;
  depth: number;
  pose: Pose;
}

/** Some of the vertices that show, of the shapes that are drawn in perspective. */
function samplesOf({ isAimed }: Plan): Sample[] {
  const shapes = [...isAimed].flatMap(([{ shape }, aimed]) =>
    aimed && shape?.positions && shape.pose.projection[11] !== 0 ? shape : [],
  );
  const chosen = shapes.filter((_, index) => index % Math.ceil(shapes.length / MOST_SHAPES) === 0);
  return chosen.flatMap(({ positions = [], pose }) => {
    const { modelView, projection } = pose;
    const stride = 3 * Math.ceil((positions.length * chosen.length) / 3 / MOST_POINTS);
    const samples: Sample[] = [];
    for (let start = 0; start + 2 < positions.length; start += stride) {
      const [x, y, z] = [0, 1, 2].map(
        (row) =>
          modelView[row] * positions[start] +
          modelView[4 + row] * positions[start + 1] +
          modelView[8 + row] * positions[start + 2] +
          modelView[12 + row],
      );
      const across = (projection[0] * x + projection[8] * z) / -z;
      const up = (projection[5] * y + projection[9] * z) / -z;
      if (z < 0 && Math.max(Math.abs(across), Math.abs(up)) <= 1.001)
        samples.push({ x: across, depth: -z, pose });
    }
    return samples;
  });
}

export class Focus implements Lens {
  strength: number = 1;
  /** From the eye, once `focus: "auto"` has found it. */
  private distance?: number;
  private frames: number = 0;

  constructor(
    readonly slopes: readonly number[],
    private readonly settings: Pick<Settings, "focus" | "cone">,
  ) {}

  /** The focal distance of a camera that looks at something this far away. */
  focalDistanceAt(distance: number): number {
    const { focus } = this.settings;
    return focus === "auto" ? (this.distance ?? distance) : Math.max(0, distance + focus);
  }

  focalDistanceFor({ projection, distance }: Pose): number {
    // Overlays are drawn without perspective, and belong on the glass wherever the focus is.
    return projection[11] === 0 ? distance : this.focalDistanceAt(distance);
  }

  /** Looks at a frame before it is played. Returns whether the views have moved. */
  follow(plan: Plan): boolean {
    if (this.settings.focus === "auto") return this.fit(samplesOf(plan));
    if (this.frames++ % FRAMES_PER_CHECK === 0) this.checkSideViews(samplesOf(plan));
    return false;
  }

  /** A point's shift is in proportion to the inverse of its depth, so the middle is found in those. */
  private fit(samples: Sample[]): boolean {
    if (samples.length === 0) return false;
    const inverses = samples.map(({ depth }) => 1 / depth).sort((first, second) => first - second);
    const strays = Math.floor(STRAYS * inverses.length);
    const [far, near] = [inverses[strays], inverses[inverses.length - 1 - strays]];
    const distance = 2 / (near + far);
    const shift = Math.abs(this.slopes[0] * samples[0].pose.projection[0]) * (distance * near - 1);
    const strength =
      this.settings.cone === undefined && shift > COMFORTABLE_SHIFT ? COMFORTABLE_SHIFT / shift : 1;
    const change = Math.max(
      Math.abs((this.distance ?? 0) / distance - 1),
      Math.abs(this.strength / strength - 1),
    );
    if (change < SETTLED) return false;
    const share = this.distance === undefined ? 1 : EASING;
    this.distance = (this.distance ?? 0) * (1 - share) + distance * share;
    this.strength += (strength - this.strength) * share;
    return true;
  }

  private checkSideViews(samples: Sample[]): void {
    const isEmpty = (slope: number): boolean =>
      samples.filter(
        ({ x, depth, pose }) =>
          Math.abs(x + slope * pose.projection[0] * (1 - this.focalDistanceFor(pose) / depth)) <= 1,
      ).length <
      EMPTY * samples.length;
    if (!isEmpty(this.slopes[0]) && !isEmpty(this.slopes.at(-1)!)) return;
    warnOnce(
      "holoplay",
      'the scene is so far from the glass that the side views miss it. Try focus: "auto".',
    );
  }
}
