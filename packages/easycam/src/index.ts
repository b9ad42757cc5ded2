export type { Binding, Controls, Movement, Switches } from "./input/bindings";
export type { KeyAction, KeyMap } from "./input/keyboard";
export type { VectorLike } from "./math/checks";
export { Rotation, type Quaternion, type RotationDefinition } from "./math/rotation";
export { Scalar } from "./math/scalar";
export { Vec3, type Vector } from "./math/vec3";
export {
  CameraModel,
  type CameraModelOptions,
  type FitOptions,
  type LookOptions,
  type Ray,
} from "./model/camera-model";
export { DampedAction } from "./model/damped-action";
export type { CameraEvent } from "./model/events";
export type { FlightOptions, Waypoint } from "./model/flight";
export { Interpolation } from "./model/interpolation";
export type { Arrival } from "./model/moving-rig";
export type { ProjectionOptions, ProjectionType } from "./model/projection";
export type { CameraState, PartialState } from "./model/state";
export type { StateJson } from "./model/state-json";
export { createEasyCam, registerEasyCam, type CreateEasyCam } from "./p5/addon";
export { EasyCam, type EasyCamOptions } from "./p5/easycam";
export { Dw } from "./p5/namespace";
