import { whenP5 } from "@p5-atelier/core";
import type P5 from "p5";
import { registerFramebuffer, type FramebufferMethods } from "./addon";

type Methods = FramebufferMethods<P5.Framebuffer>;

declare global {
  /** Makes a buffer with several colour attachments that one pass writes together. */
  var createMultiBuffer: Methods["createMultiBuffer"];
  /** Makes a pair of buffers for feedback. */
  var createPingPong: Methods["createPingPong"];
  /** Makes a chain of shader passes. */
  var createShaderChain: Methods["createShaderChain"];
  /** Makes a picker, which finds the shape at a point. */
  var createPicker: Methods["createPicker"];
}

whenP5(registerFramebuffer);
