import { Rotation } from "../math/rotation";
import { Scalar } from "../math/scalar";
import { Vec3 } from "../math/vec3";
import { DampedAction } from "../model/damped-action";
import { Interpolation } from "../model/interpolation";
import { EasyCam } from "./easycam";

/** p5.EasyCam's namespace. */
export const Dw = { EasyCam, DampedAction, Interpolation, Rotation, Vec3, Scalar };
