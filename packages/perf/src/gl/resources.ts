import { Patches } from "@p5-atelier/core";
import { lease, onContext, type Gl, type Lease } from "./context";
import { chainTexels, texelBytes } from "./formats";

export const KINDS = [
  "Buffer",
  "Texture",
  "Renderbuffer",
  "Framebuffer",
  "Program",
  "Shader",
  "VertexArray",
  "Sampler",
] as const;
export type Kind = (typeof KINDS)[number];

interface Resource {
  kind: Kind;
  bytes: number;
  isAlive: boolean;
  /** A texture's bytes by face and level. */
  images?: Map<number, number>;
  /** A texture's first level: width, height, depth, and bytes per texel across all layers. */
  base?: [number, number, number, number];
  /** Whether `texStorage` has fixed the size. */
  isFixed?: boolean;
}

const TEXTURE_3D = 0x806f;
const CUBE_MAP = 0x8513;
const FIRST_FACE = 0x8515;
/** The parameter that tells what is bound to each target. */
const BINDINGS: Record<number, number> = {
  0x8892: 0x8894, // ARRAY_BUFFER
  0x8893: 0x8895, // ELEMENT_ARRAY_BUFFER
  0x8f36: 0x8f36, // COPY_READ_BUFFER
  0x8f37: 0x8f37, // COPY_WRITE_BUFFER
  0x88eb: 0x88ed, // PIXEL_PACK_BUFFER
  0x88ec: 0x88ef, // PIXEL_UNPACK_BUFFER
  0x8c8e: 0x8c8f, // TRANSFORM_FEEDBACK_BUFFER
  0x8a11: 0x8a28, // UNIFORM_BUFFER
  0x0de1: 0x8069, // TEXTURE_2D
  0x8513: 0x8514, // TEXTURE_CUBE_MAP
  0x806f: 0x806a, // TEXTURE_3D
  0x8c1a: 0x8c1d, // TEXTURE_2D_ARRAY
  0x8d41: 0x8ca7, // RENDERBUFFER
};

const faceOf = (target: number): number =>
  target >= FIRST_FACE && target < FIRST_FACE + 6 ? target - FIRST_FACE : -1;

/** The pixel size of an image, canvas, video or video frame. */
function sizeOf(source: Record<string, number | undefined>): [number, number] {
  return [
    source.videoWidth ?? source.displayWidth ?? source.naturalWidth ?? source.width ?? 0,
    source.videoHeight ?? source.displayHeight ?? source.naturalHeight ?? source.height ?? 0,
  ];
}

function zeroes(): Record<Kind, number> {
  return Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Record<Kind, number>;
}

/** Counts a context's objects and estimates their memory, without keeping any of them alive. */
export class Resources {
  readonly created = zeroes();
  alive = zeroes();
  bytes = zeroes();
  private known = new WeakMap<object, Resource>();
  private collected = this.watchCollection();
  private readonly patches = new Patches();
  private readonly unwatch: () => void;
  private canvasTexelBytes = 0;

  constructor(private readonly gl: Gl) {
    const { patches } = this;
    for (const kind of KINDS) {
      patches.after(gl, `create${kind}`, (_args, object) => this.find(kind, object));
      patches.hear(gl, `delete${kind}`, (object: object) => this.free(this.known.get(object)));
    }
    // Objects made before counting began are met when they are next used.
    for (const kind of ["Texture", "Renderbuffer", "Framebuffer"] as const) {
      patches.hear(gl, `bind${kind}`, (_target, object: unknown) => this.find(kind, object));
    }
    patches.hear(gl, "useProgram", (program: unknown) => this.find("Program", program));
    patches.hear(gl, "bindVertexArray", (array: unknown) => this.find("VertexArray", array));
    this.hearBuffers();
    this.hearTextures();
    this.unwatch = onContext(gl, "lost", () => {
      this.known = new WeakMap();
      this.collected = this.watchCollection();
      this.alive = zeroes();
      this.bytes = zeroes();
    });
  }

  /** The canvas's colour, depth and multisampling buffers. */
  get drawingBufferBytes(): number {
    const { gl } = this;
    if (gl.isContextLost()) return 0;
    if (this.canvasTexelBytes === 0) {
      const { depth, stencil, antialias } = gl.getContextAttributes() ?? {};
      const depthBytes = depth || stencil ? 4 : 0;
      // Asking for the sample count would stall the GPU, and browsers use 4.
      this.canvasTexelBytes = antialias ? 4 + 4 * (4 + depthBytes) : 4 + depthBytes;
    }
    return gl.drawingBufferWidth * gl.drawingBufferHeight * this.canvasTexelBytes;
  }

  dispose(): void {
    this.patches.dispose();
    this.unwatch();
  }

  private watchCollection(): FinalizationRegistry<Resource> {
    const registry = new FinalizationRegistry<Resource>((resource) => {
      if (registry === this.collected) this.free(resource);
    });
    return registry;
  }

  private find(kind: Kind, object: unknown): Resource | undefined {
    if (!object) return undefined;
    let resource = this.known.get(object);
    if (!resource && !this.gl.isContextLost()) {
      resource = { kind, bytes: 0, isAlive: true };
      this.known.set(object, resource);
      this.collected.register(object, resource);
      this.created[kind]++;
      this.alive[kind]++;
    }
    return resource;
  }

  private bound(kind: Kind, target: number): Resource | undefined {
    const binding = BINDINGS[faceOf(target) < 0 ? target : CUBE_MAP];
    return binding ? this.find(kind, this.gl.getParameter(binding)) : undefined;
  }

  private resize(resource: Resource | undefined, bytes: number): void {
    if (!resource?.isAlive || !(bytes >= 0)) return;
    this.bytes[resource.kind] += bytes - resource.bytes;
    resource.bytes = bytes;
  }

  private free(resource: Resource | undefined): void {
    if (!resource?.isAlive) return;
    this.resize(resource, 0);
    resource.isAlive = false;
    this.alive[resource.kind]--;
  }

  private hearBuffers(): void {
    const { gl, patches } = this;
    patches.hear(gl, "bindBuffer", (target: number, buffer: object | null) => {
      if (!buffer || this.known.has(buffer)) return;
      const size = gl.getBufferParameter(target, gl.BUFFER_SIZE) as number;
      this.resize(this.find("Buffer", buffer), size);
    });
    patches.hear(
      gl,
      "bufferData",
      (target: number, data: number | Uint8Array | null, _usage, offset = 0, length = 0) => {
        if (data === null) return;
        const unit = typeof data === "number" ? 1 : (data.BYTES_PER_ELEMENT ?? 1);
        const whole = typeof data === "number" ? data : data.byteLength;
        this.resize(this.bound("Buffer", target), length ? length * unit : whole - offset * unit);
      },
    );
    const store = (
      target: number,
      samples: number,
      format: number,
      width: number,
      height: number,
    ): void =>
      this.resize(
        this.bound("Renderbuffer", target),
        Math.max(1, samples) * texelBytes(format) * width * height,
      );
    patches.hear(gl, "renderbufferStorageMultisample", store);
    patches.hear(gl, "renderbufferStorage", (target, format, width, height) =>
      store(target, 1, format, width, height),
    );
  }

  private hearTextures(): void {
    const { gl, patches } = this;
    patches.after(gl, "texImage2D", (args) => {
      const isFromSource = args.length === 6;
      const [width, height] = isFromSource ? sizeOf(args[5]) : [args[3], args[4]];
      const bytes = texelBytes(args[2], args[isFromSource ? 4 : 7]);
      this.setImage(args[0], args[1], width, height, 1, bytes);
    });
    patches.after(gl, "texImage3D", ([target, level, format, width, height, depth, , , type]) =>
      this.setImage(target, level, width, height, depth, texelBytes(format, type)),
    );
    patches.after(gl, "copyTexImage2D", ([target, level, format, , , width, height]) =>
      this.setImage(target, level, width, height, 1, texelBytes(format)),
    );
    patches.after(gl, "compressedTexImage2D", ([target, level, format, width, height]) =>
      this.setImage(target, level, width, height, 1, texelBytes(format)),
    );
    for (const name of ["texStorage2D", "texStorage3D"]) {
      patches.after(gl, name, (args: number[]) => {
        const [target, levels, format, width, height, depth = 1] = args;
        const texture = this.bound("Texture", target);
        const texels =
          target === TEXTURE_3D
            ? chainTexels(width, height, depth, levels)
            : chainTexels(width, height, 1, levels) * (target === CUBE_MAP ? 6 : depth);
        this.resize(texture, texels * texelBytes(format));
        if (texture) texture.isFixed = true;
      });
    }
    patches.hear(gl, "generateMipmap", (target: number) => {
      const texture = this.bound("Texture", target);
      if (!texture?.base || texture.isFixed) return;
      const [width, height, depth, bytes] = texture.base;
      const faces = target === CUBE_MAP ? 6 : 1;
      for (let level = 1; Math.max(width, height, depth) >> level > 0; level++) {
        const texels = chainTexels(width >> level, height >> level, depth >> level, 1);
        for (let face = 0; face < faces; face++) this.store(texture, face, level, texels * bytes);
      }
    });
  }

  private setImage(
    target: number,
    level: number,
    width: number,
    height: number,
    depth: number,
    bytes: number,
  ): void {
    const texture = this.bound("Texture", target);
    if (!texture || texture.isFixed) return;
    if (level === 0) {
      // The layers of an array do not shrink from level to level.
      texture.base =
        target === TEXTURE_3D ? [width, height, depth, bytes] : [width, height, 1, bytes * depth];
    }
    this.store(texture, Math.max(0, faceOf(target)), level, width * height * depth * bytes);
  }

  private store(texture: Resource, face: number, level: number, bytes: number): void {
    if (!(bytes >= 0)) return;
    const images = (texture.images ??= new Map<number, number>());
    const key = level * 6 + face;
    this.resize(texture, texture.bytes + bytes - (images.get(key) ?? 0));
    images.set(key, bytes);
  }
}

/** The inventory that every monitor of a context shares. */
export function leaseResources(gl: Gl): Lease<Resources> {
  return lease(gl, "resources", () => new Resources(gl));
}
