import {
  describeValue,
  fail,
  RADIANS,
  requireName,
  requireNumber,
  requireOptions,
  toRadians,
  warnOfUnknownOptions,
  type AngleMode,
  type OptionNames,
} from "@p5-atelier/core";
import { requireNumbers, requireVector, type VectorLike } from "../math/checks";
import { inverse, Rotation, type Quaternion } from "../math/rotation";
import { normalized, subtract, Vec3, type Vector } from "../math/vec3";
import { cornersOf, distanceToFitPoints, distanceToFitSphere, middleOf } from "./fit";
import {
  centeredLens,
  DEFAULT_EYE_DISTANCE,
  lensToPixel,
  pixelToLens,
  type Lens,
  type Viewport,
} from "./lens";
import { MovingRig, type Arrival } from "./moving-rig";
import {
  readProjection,
  type Projection,
  type ProjectionOptions,
  type ProjectionType,
} from "./projection";
import type { PartialState } from "./state";
import { stateFromJson, stateToJson, type StateJson } from "./state-json";
import type { Clock } from "./stopwatch";

/** A starting state, and what a sketch would otherwise tell the camera. */
export interface CameraModelOptions extends PartialState {
  /** The picture's rectangle. Default `[0, 0, 100, 100]`, like p5's canvas. */
  viewport?: ArrayLike<number>;
  /** The unit of yaw, pitch and field of view. Default radians. */
  angleMode?: AngleMode;
  /** The time in milliseconds. Default `performance.now`. */
  clock?: Clock;
}

/** How to look at a point. */
export interface LookOptions {
  /** Where the eye goes. By default it ends where it is. */
  from?: VectorLike;
  /** Milliseconds. */
  duration?: number;
}

/** How to fit something into the picture. */
export interface FitOptions {
  /** The share of the picture's width and height to leave empty. Default 0.1. */
  padding?: number;
  /** Milliseconds. */
  duration?: number;
}

/** A half-line in the world. */
export interface Ray {
  origin: Vector;
  /** Of length 1. */
  direction: Vector;
}

/** A saved state has `format` and `version`, and one of p5.EasyCam's has `copy`. `offset` is for `EasyCam`. */
const START_OPTIONS: OptionNames<CameraModelOptions> & Record<string, unknown> = {
  distance: true,
  center: true,
  rotation: true,
  viewport: true,
  angleMode: true,
  clock: true,
  offset: true,
  format: true,
  version: true,
  copy: true,
};

/** The options of a call that also takes a bare duration, as p5.EasyCam's setters do. */
function optionsOf<Options extends { duration?: number }>(
  where: string,
  options: Options | number,
  names: NoInfer<OptionNames<Options>>,
): Options {
  if (typeof options === "number") return { duration: options } as Options;
  return requireOptions(where, options, names);
}

/** The whole camera but for input and p5. It runs in Node. */
export class CameraModel extends MovingRig {
  /** Where on the canvas the camera takes input: `[x, y, width, height]`. */
  viewport: Viewport = [0, 0, 100, 100];

  /** Set once the camera looks after the projection. */
  protected ownProjection?: Projection;
  private readonly fixedAngleMode: AngleMode;

  constructor(options: CameraModelOptions = {}) {
    super(options, options?.clock);
    warnOfUnknownOptions("EasyCam", options, START_OPTIONS);
    const { angleMode = RADIANS, viewport } = options;
    this.fixedAngleMode = requireName("EasyCam", "angle mode", angleMode, ["radians", "degrees"]);
    if (viewport) this.viewport = requireNumbers("EasyCam", "viewport", viewport, 4);
  }

  /** Sets where on the canvas the camera takes input. It does not change where p5 draws. */
  setViewport(viewport: ArrayLike<number>): void {
    this.viewport = requireNumbers("easycam.setViewport", "viewport", viewport, 4);
  }

  /** Where on the canvas the camera takes input. The array is live. */
  getViewport(): Viewport {
    return this.viewport;
  }

  /**
   * Lets the camera set the projection each frame. An orthographic view zooms with the distance,
   * and shows the centre at the size that perspective would. Null hands it back to the sketch.
   */
  setProjection(type: ProjectionType | null, options: ProjectionOptions = {}): void {
    const { top, bottom } = this.currentLens();
    const slope = Math.abs(bottom - top) / 2;
    this.ownProjection =
      type === null ? undefined : readProjection(type, options, slope, this.currentAngleMode());
  }

  /** Turns to a level view at a yaw and pitch, in the sketch's angle mode. */
  setAngles(yaw: number, pitch: number, durationMs?: number): Arrival {
    const where = "easycam.setAngles";
    const radians = (name: string, angle: number): number =>
      toRadians(requireNumber(where, name, angle), this.currentAngleMode());
    const rotation = this.orbitRules.rotationAt([radians("yaw", yaw), radians("pitch", pitch), 0]);
    return this.transitionTo(where, { rotation }, durationMs);
  }

  /** Looks at a point with a level horizon, and makes it the centre. */
  lookAt(target: VectorLike, options: LookOptions | number = {}): Arrival {
    const where = "easycam.lookAt";
    const center = requireVector(where, "target", target);
    const { from = this.getPosition(), duration } = optionsOf(where, options, {
      from: true,
      duration: true,
    });
    const offset = subtract(requireVector(where, "from", from), center);
    if (Vec3.mag(offset) === 0) fail(where, "the eye is on the target. Give another `from`.");
    const { orbitRules } = this;
    const [yaw] = orbitRules.anglesOf(this.state.rotation);
    const rotation = orbitRules.rotationAt(orbitRules.anglesTowards(normalized(offset), yaw));
    const distance = this.allowedDistance(Vec3.mag(offset));
    return this.transitionTo(where, { distance, center, rotation }, duration);
  }

  /** Centres and zooms on the box between two opposite corners, without turning. */
  fitBox(corner: VectorLike, opposite: VectorLike, options: FitOptions | number = {}): Arrival {
    const where = "easycam.fitBox";
    const [a, b] = [corner, opposite].map((point) => requireVector(where, "a corner", point));
    return this.fitPoints(where, cornersOf(a, b), options);
  }

  /** Centres and zooms on a sphere, without turning. */
  fitSphere(center: VectorLike, radius: number, options: FitOptions | number = {}): Arrival {
    const where = "easycam.fitSphere";
    const middle = requireVector(where, "center", center);
    requireNumber(where, "radius", radius, { min: 0 });
    return this.fitWith(where, middle, options, (padding) =>
      distanceToFitSphere(radius, this.currentLens(), padding),
    );
  }

  /** Centres and zooms on the vertices of a p5.Geometry, or a list of points, without turning. */
  fitGeometry(
    // @types/p5 declares a p5.Geometry by its methods alone.
    geometry:
      { vertices: readonly VectorLike[] } | { computeFaces(): unknown } | readonly VectorLike[],
    options: FitOptions | number = {},
  ): Arrival {
    const where = "easycam.fitGeometry";
    const vertices: unknown = (geometry as { vertices?: unknown } | null)?.vertices ?? geometry;
    if (!Array.isArray(vertices) || vertices.length === 0) {
      const got = describeValue(vertices);
      fail(where, `expected a loaded p5.Geometry or a list of points; got ${got}.`);
    }
    const points = Array.from(vertices, (vertex) => requireVector(where, "a vertex", vertex));
    return this.fitPoints(where, points, options);
  }

  /** The ray from the eye through a canvas pixel, such as `mouseX` and `mouseY`. */
  getRay(x: number, y: number): Ray {
    const where = "easycam.getRay";
    const lens = this.currentLens();
    const pixel = [requireNumber(where, "x", x), requireNumber(where, "y", y)] as const;
    const [across, down] = pixelToLens(lens, this.pictureFrame(), ...pixel);
    const { distance, center, rotation } = this.state;
    const start = lens.isOrthographic ? [across, down, 1] : [0, 0, 1];
    const heading = lens.isOrthographic ? [0, 0, -1] : normalized([across, down, -1]);
    return {
      origin: Vec3.add(center, Rotation.applyToVec3(rotation, Vec3.mult(start, distance))),
      direction: Rotation.applyToVec3(rotation, heading),
    };
  }

  /** Where a point appears, as `[x, y, depth]` in canvas pixels. Behind the eye, depth is negative. */
  getScreenPosition(point: VectorLike): Vector {
    const { distance, center, rotation } = this.state;
    const offset = subtract(requireVector("easycam.getScreenPosition", "point", point), center);
    const [x, y, z] = Rotation.applyToVec3(inverse(rotation), offset);
    const lens = this.currentLens();
    const scale = lens.isOrthographic ? distance : distance - z;
    return [...lensToPixel(lens, this.pictureFrame(), x / scale, y / scale), distance - z];
  }

  /** The state with a format name and version. `JSON.stringify(camera)` calls this. */
  toJSON(): StateJson {
    return stateToJson(this.state);
  }

  /** Goes to a stored state, as text or parsed, at once unless there is a duration. */
  fromJSON(json: string | object, durationMs = 0): Arrival {
    const where = "easycam.fromJSON";
    return this.transitionTo(where, stateFromJson(where, json), durationMs);
  }

  protected override currentAngleMode(): AngleMode {
    return this.fixedAngleMode;
  }

  protected override requestUpdate(): void {
    // A bare model is updated by whoever owns it.
  }

  /** The rectangle of the canvas that the camera's picture fills. */
  protected pictureFrame(): Viewport {
    return this.viewport;
  }

  /** The picture's width over its height. */
  protected pictureAspect(): number {
    return this.viewport[2] / this.viewport[3];
  }

  /** The projection that the picture is drawn with: the camera's own, or else p5's default. */
  protected currentLens(): Lens {
    const slope = this.ownProjection?.slope ?? this.viewport[3] / 2 / DEFAULT_EYE_DISTANCE;
    return centeredLens(slope, this.pictureAspect(), this.ownProjection?.isOrthographic ?? false);
  }

  private fitPoints(where: string, points: Vector[], options: FitOptions | number): Arrival {
    const center = middleOf(points);
    // After `setAngles` and the like, it is the coming view that has to hold everything.
    const rotation = this.timedRot.active ? (this.timedRot.valB as Quaternion) : this.getRotation();
    const allowed = this.orbitRules.allowedCenter(center);
    return this.fitWith(where, allowed, options, (padding) =>
      distanceToFitPoints(points, allowed, rotation, this.currentLens(), padding),
    );
  }

  private fitWith(
    where: string,
    center: Vector,
    options: FitOptions | number,
    distanceFor: (padding: number) => number,
  ): Arrival {
    const { padding = 0.1, duration } = optionsOf(where, options, {
      padding: true,
      duration: true,
    });
    requireNumber(where, "padding", padding, { min: 0, max: 0.99 });
    // A single point has no size to zoom to.
    const distance = this.allowedDistance(distanceFor(padding) || this.state.distance);
    const arrival = this.transitionTo(where, { distance, center }, duration);
    // Left spinning, the camera would cancel the transition.
    this.dropMomentum("rotation");
    return arrival;
  }
}
