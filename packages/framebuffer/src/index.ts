export { registerFramebuffer } from "./addon";
export type { BlitOptions } from "./blit";
export type { HighlightOptions } from "./highlight";
export { MultiBuffer } from "./multi-buffer";
export { Picker } from "./picker";
export { PingPong } from "./ping-pong";
export { ShaderChain, type Pass } from "./shader-chain";
export type {
  AttachmentOptions,
  BufferOptions,
  Filtering,
  Format,
  PassShader,
  Pixels,
  Region,
  Uniforms,
} from "./types";
export type { FramebufferMethods } from "./addon";
