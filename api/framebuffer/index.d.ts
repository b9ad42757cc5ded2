export { A as AttachmentOptions, B as BlitOptions, a as BufferOptions, b as Filtering, c as Format, H as HighlightOptions, M as MultiBuffer, P as Pass, d as PassShader, e as Picker, f as PingPong, g as Pixels, R as Region, S as ShaderChain, U as Uniforms, r as registerFramebuffer } from "./index.part.js";
import "@p5-atelier/core";
import "p5";
