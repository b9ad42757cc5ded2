import type { Patches } from "@p5-atelier/core";

/** Calls whose arguments decide what a frame looks like. */
const SHAPING =
  /^(uniform|buffer(Sub)?Data|bind(Buffer|Texture|Vertex)|useProgram|blend|clear|depth|stencil|colorMask|cullFace|draw(Arrays|Elements)|vertexAttrib|texParameter|enable|disable)/;
/** Calls that bring in pixels, which cannot be compared cheaply. */
const UPLOADING = /^(copyTex|tex|compressedTex)(Sub)?Image/;
/** So many equal frames make a still scene. Fewer would make slow animation stutter. */
const EQUAL_FRAMES = 4;

/** Notices when a sketch sends WebGL the same commands frame after frame. */
export class Stillness {
  private hash = 0;
  private lastHash = NaN;
  private equalFrames = 0;
  private isComparable = true;
  private wasCleared = false;
  private readonly ids = new WeakMap<object, number>();
  private idCount = 0;
  private readonly number = new Float64Array(1);
  private readonly numberBits = new Int32Array(this.number.buffer);

  watch(context: WebGL2RenderingContext, patches: Patches): void {
    Object.keys(WebGL2RenderingContext.prototype).forEach((name, index) => {
      const isUpload = UPLOADING.test(name);
      if (!isUpload && !SHAPING.test(name)) return;
      patches.intercept(context, name, (original) => (...args) => {
        if (isUpload) this.disturb();
        if (name === "clear" && Number(args[0]) & context.COLOR_BUFFER_BIT) this.wasCleared = true;
        if (this.isComparable) {
          this.mix(index);
          for (const argument of args) this.add(argument);
        }
        return original(...args);
      });
    });
  }

  get isStill(): boolean {
    return this.equalFrames >= EQUAL_FRAMES;
  }

  /** Says that this frame may differ in ways that its commands do not show. */
  disturb(): void {
    this.isComparable = false;
  }

  /** Ends a frame, and tells whether it repeated the one before. */
  endFrame(): boolean {
    // Without a clear, the same translucent shapes give a new picture every time.
    const hash = this.isComparable && this.wasCleared ? this.hash : NaN;
    const isRepeat = hash === this.lastHash;
    this.equalFrames = isRepeat ? this.equalFrames + 1 : 0;
    [this.lastHash, this.hash, this.isComparable, this.wasCleared] = [hash, 0, true, false];
    return isRepeat;
  }

  private mix(word: number): void {
    const product = Math.imul(this.hash ^ word, 0x9e3779b1);
    this.hash = (product ^ (product >>> 15)) + 1;
  }

  private add(value: unknown): void {
    if (typeof value !== "object" || value === null) {
      this.number[0] = Number(value);
      this.mix(this.numberBits[0]);
      this.mix(this.numberBits[1]);
    } else if (value instanceof Float32Array) {
      const words = new Int32Array(value.buffer, value.byteOffset, value.length);
      for (let index = 0; index < words.length; index++) this.mix(words[index]);
    } else if (Symbol.iterator in value) {
      for (const item of value as Iterable<unknown>) this.add(item);
    } else if (value instanceof ArrayBuffer || value instanceof DataView) {
      this.disturb();
    } else {
      if (!this.ids.has(value)) this.ids.set(value, ++this.idCount);
      this.mix(this.ids.get(value) ?? 0);
    }
  }
}
