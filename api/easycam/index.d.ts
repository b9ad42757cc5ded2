export { A as Arrival, B as Binding, a as CameraEvent, b as CameraModel, c as CameraModelOptions, d as CameraState, e as Controls, C as CreateEasyCam, f as DampedAction, D as Dw, E as EasyCam, g as EasyCamOptions, F as FitOptions, h as FlightOptions, I as Interpolation, K as KeyAction, i as KeyMap, L as LookOptions, M as Movement, P as PartialState, j as ProjectionOptions, k as ProjectionType, Q as Quaternion, R as Ray, l as Rotation, m as RotationDefinition, S as StateJson, n as Switches, V as Vec3, o as Vector, p as VectorLike, W as Waypoint, q as createEasyCam, r as registerEasyCam } from "./namespace.part.js";
import "@p5-atelier/core";
declare const Scalar: {
    mix: (from: number, to: number, t: number) => number;
    smoothstep: (t: number) => number;
    smootherstep: (t: number) => number;
};
export { Scalar };
