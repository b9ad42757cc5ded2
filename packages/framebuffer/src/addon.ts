import { registerAddon, type Addon, type P5Class, type Sketch } from "@p5-atelier/core";
import type P5 from "p5";
import { MultiBuffer } from "./multi-buffer";
import { Picker } from "./picker";
import { PingPong } from "./ping-pong";
import { ShaderChain, type Pass } from "./shader-chain";
import type { BufferOptions, FramebufferLike, Owner, PassShader } from "./types";

/** What `registerFramebuffer` adds to sketches and graphics. */
export interface FramebufferMethods<Texture = FramebufferLike> {
  /**
   * Makes a buffer with several pictures, which one shader writes together.
   *
   * @param options.attachments How many pictures. Default 1.
   * @param options.format `UNSIGNED_BYTE` (the default), `HALF_FLOAT` or `FLOAT`.
   * @param options.width With `height`. By default the canvas's.
   * @group Several pictures at once
   * @example
   * ```js
   * const both = `#version 300 es
   *   precision highp float;
   *   in vec2 vTexCoord;
   *   layout(location = 0) out vec4 first;
   *   layout(location = 1) out vec4 second;
   *   void main() {
   *     first = vec4(vTexCoord, 0.5, 1);
   *     second = vec4(fract(vTexCoord * 4.), 0.5, 1);
   *   }`;
   * let buffer;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   buffer = createMultiBuffer({ attachments: 2 });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   buffer.pass(both);
   *   image(buffer.textures[0], -150, -100, 150, 200);
   *   image(buffer.textures[1], 0, -100, 150, 200);
   * }
   * ```
   */
  createMultiBuffer: (options?: BufferOptions) => MultiBuffer<Texture>;
  /**
   * Makes two buffers that take turns, so that each picture can be made from the last. Use it
   * for trails and simulations.
   *
   * @param options.format `UNSIGNED_BYTE` (the default), `HALF_FLOAT` or `FLOAT`.
   * @param options.width With `height`. By default the canvas's.
   * @group Feedback
   * @example
   * ```js
   * const fade = `precision highp float;
   *   varying vec2 vTexCoord;
   *   uniform sampler2D tex0;
   *   void main() { gl_FragColor = texture2D(tex0, vTexCoord - vec2(0.006, 0)) * 0.97; }`;
   * let trails;
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   trails = createPingPong({ format: HALF_FLOAT });
   * }
   *
   * function draw() {
   *   background("ivory");
   *   trails.step(fade);
   *   trails.draw(() => circle(-100, 70 * sin(frameCount / 8), 20));
   *   image(trails.texture, -150, -100);
   * }
   * ```
   */
  createPingPong: (options?: BufferOptions) => PingPong<Texture>;
  /**
   * Makes a row of shaders, each of which works on what the one before has made.
   *
   * @param passes A list of shaders. Each finds the last result in `tex0`, and the first picture
   *   in `original`.
   * @param options The same as for `createPingPong`.
   * @group Chains
   * @example
   * ```js
   * const head =
   *   "precision highp float; varying vec2 vTexCoord; uniform sampler2D tex0;";
   * const blocks = `${head} void main() { gl_FragColor = texture2D(tex0, floor(vTexCoord * 40.) / 40.); }`;
   * const swap = `${head} void main() { gl_FragColor = texture2D(tex0, vTexCoord).bgra; }`;
   * let chain, photo;
   *
   * async function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   chain = createShaderChain([blocks, swap]);
   *   photo = await loadImage("poppies.jpg");
   * }
   *
   * function draw() {
   *   background("ivory");
   *   image(chain.apply(photo), -150, -100, 300, 200);
   * }
   * ```
   */
  createShaderChain: (
    passes: readonly (Pass | PassShader)[],
    options?: BufferOptions,
  ) => ShaderChain<Texture>;
  /**
   * Makes a picker, which finds the 3D shape under the mouse.
   *
   * @group Picking
   * @example
   * ```js
   * let picker;
   * function scene() {
   *   for (const x of [-90, 0, 90]) {
   *     picker.tag(x);
   *     push();
   *     translate(x, 0);
   *     sphere(35);
   *     pop();
   *   }
   * }
   *
   * function setup() {
   *   createCanvas(300, 200, WEBGL);
   *   noStroke();
   *   fill("tomato");
   *   picker = createPicker();
   * }
   *
   * function draw() {
   *   background("ivory");
   *   lights();
   *   scene();
   *   picker.draw(scene);
   *   picker.highlight(picker.pick(), { stroke: "navy", strokeWeight: 4 });
   * }
   * ```
   */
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
