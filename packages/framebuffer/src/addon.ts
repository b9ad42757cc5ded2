import { registerAddon, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type P5 from "p5";
import { MultiBuffer } from "./multi-buffer";
import { Picker } from "./picker";
import { PingPong } from "./ping-pong";
import { ShaderChain, type Pass } from "./shader-chain";
import type { BufferOptions, FramebufferLike, Owner, PassShader } from "./types";

/** What `registerFramebuffer` adds to sketches and graphics. */
export interface FramebufferMethods<Texture = FramebufferLike> {
  /** Makes a buffer with several colour attachments that one pass writes together. */
  createMultiBuffer: (options?: BufferOptions) => MultiBuffer<Texture>;
  /** Makes a pair of buffers for feedback. */
  createPingPong: (options?: BufferOptions) => PingPong<Texture>;
  /** Makes a chain of shader passes. */
  createShaderChain: (
    passes: readonly (Pass | PassShader)[],
    options?: BufferOptions,
  ) => ShaderChain<Texture>;
  /** Makes a picker, which finds the shape at a point. */
  createPicker: <Id = unknown>() => Picker<Id>;
}

const asOwner = (sketch: Sketch): Owner<unknown> => sketch as unknown as Owner<unknown>;

const addon: Addon = {
  methods: {
    createMultiBuffer(options?: BufferOptions) {
      return new MultiBuffer(asOwner(this), options);
    },
    createPingPong(options?: BufferOptions) {
      return new PingPong(asOwner(this), options);
    },
    createShaderChain(passes: readonly (Pass | PassShader)[], options?: BufferOptions) {
      return new ShaderChain(asOwner(this), passes, options);
    },
    createPicker() {
      return new Picker(this);
    },
  },
};

/** Gives sketches and their graphics the four `create` methods. */
export function registerFramebuffer(p5: P5Class): void {
  registerAddon(p5, addon, "registerFramebuffer");
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- They merge into p5's types. */
declare module "p5" {
  // For p5 2's own types. Were it named p5, it would hide the class inside @types/p5.
  export default interface WithFramebuffers extends FramebufferMethods<P5.Framebuffer> {}
  // For @types/p5.
  export interface p5InstanceExtensions extends FramebufferMethods<P5.Framebuffer> {}
}
/* eslint-enable */
