/** How an attachment stores colour: p5's `UNSIGNED_BYTE`, `HALF_FLOAT` or `FLOAT`. */
export type Format = "unsigned-byte" | "half-float" | "float";

/** How a texture is sampled between its pixels: p5's `LINEAR` or `NEAREST`. */
export type Filtering = "linear" | "nearest";

/** The settings that can differ between the attachments of one buffer. */
export interface AttachmentOptions {
  /** Default `UNSIGNED_BYTE`. */
  format?: Format;
  /** Default `LINEAR`. */
  textureFiltering?: Filtering;
}

/** The settings of a buffer. Those that `createFramebuffer` also has mean the same here. */
export interface BufferOptions extends AttachmentOptions {
  /** How many colour attachments, or the settings of each. Default 1. */
  attachments?: number | readonly AttachmentOptions[];
  /** Give both or neither. Without them, the buffer follows the canvas's size and density. */
  width?: number;
  height?: number;
  /** Pixels per unit, for a buffer with a size. Defaults to the canvas's. */
  density?: number;
  /** Default true for a MultiBuffer, and false for a PingPong or ShaderChain. */
  depth?: boolean;
  /** Default false, because averaging samples spoils data. */
  antialias?: boolean;
}

/** A rectangle in pixels, not sketch units, measured from the top left. */
export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Premultiplied RGBA, row by row from the top left. Float formats give a Float32Array. */
export type Pixels = Uint8Array | Float32Array;

/** A p5.Shader, or the source of a fragment shader as `createFilterShader` takes it. */
export type PassShader = string | object;

/** Values for `setUniform`, by name. A MultiBuffer or PingPong stands for its `texture`. */
export type Uniforms = Readonly<Record<string, unknown>>;

/** The part of p5.Framebuffer that this package relies on. p5 1.11 ships no types. */
export interface FramebufferLike {
  readonly width: number;
  readonly height: number;
  readonly color: object;
  pixelDensity(): number;
  createCamera(): object;
  begin(): void;
  end(): void;
  resize(width: number, height: number): void;
  remove(): void;
}

/** A WEBGL sketch or p5.Graphics. Its type decides the type of a buffer's textures. */
export interface Owner<Texture> {
  createFramebuffer(options?: never): Texture;
}
