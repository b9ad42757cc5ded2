import { P5Class } from "@p5-atelier/core";
import P5 from "p5";
type Format = "unsigned-byte" | "half-float" | "float";
type Filtering = "linear" | "nearest";
interface AttachmentOptions {
    format?: Format;
    textureFiltering?: Filtering;
}
interface BufferOptions extends AttachmentOptions {
    attachments?: number | readonly AttachmentOptions[];
    width?: number;
    height?: number;
    density?: number;
    depth?: boolean;
    antialias?: boolean;
}
interface Region {
    x: number;
    y: number;
    width: number;
    height: number;
}
type Pixels = Uint8Array | Float32Array;
type PassShader = string | object;
type Uniforms = Readonly<Record<string, unknown>>;
interface FramebufferLike {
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
interface Owner<Texture> {
    createFramebuffer(options?: never): Texture;
}
interface BlitOptions {
    attachment?: number;
    from?: Region;
    to?: Region;
    filter?: Filtering;
}
declare class MultiBuffer<Texture = FramebufferLike> {
    constructor(owner: Owner<Texture>, options?: BufferOptions);
    get textures(): readonly Texture[];
    get texture(): Texture;
    get attachmentCount(): number;
    get width(): number;
    get height(): number;
    get pixelWidth(): number;
    get pixelHeight(): number;
    begin(): void;
    end(): void;
    draw(callback: () => void): void;
    pass(shader: PassShader, uniforms?: Uniforms): void;
    blit(source: object, options?: BlitOptions): void;
    readPixels(attachment?: number, region?: Region): Pixels;
    readPixelsAsync(attachment?: number, region?: Region): Promise<Pixels>;
    resize(width: number, height: number): void;
    dispose(): void;
}
interface HighlightOptions {
    fill?: object | string | number;
    stroke?: object | string | number;
    strokeWeight?: number;
}
declare class Picker<Id = unknown> {
    constructor(owner: object);
    draw(scene: () => void): void;
    tag(id?: Id | null): void;
    pick(x?: number, y?: number): Id | undefined;
    pickAsync(x?: number, y?: number): Promise<Id | undefined>;
    highlight(id: Id | null | undefined, options?: HighlightOptions): void;
    dispose(): void;
}
declare class PingPong<Texture = FramebufferLike> {
    constructor(owner: Owner<Texture>, options?: BufferOptions);
    get current(): MultiBuffer<Texture>;
    get previous(): MultiBuffer<Texture>;
    get texture(): Texture;
    get textures(): readonly Texture[];
    get width(): number;
    get height(): number;
    step(shader: PassShader, uniforms?: Uniforms): void;
    swap(): void;
    begin(): void;
    end(): void;
    draw(callback: () => void): void;
    blit(source: object, options?: BlitOptions): void;
    readPixels(attachment?: number, region?: Region): Pixels;
    readPixelsAsync(attachment?: number, region?: Region): Promise<Pixels>;
    resize(width: number, height: number): void;
    dispose(): void;
}
interface Pass {
    shader: PassShader;
    uniforms?: Uniforms;
    enabled?: boolean;
}
declare class ShaderChain<Texture = FramebufferLike> {
    readonly passes: Pass[];
    constructor(owner: Owner<Texture>, passes: readonly (Pass | PassShader)[], options?: BufferOptions);
    get output(): MultiBuffer<Texture>;
    apply(source: object, uniforms?: Uniforms): Texture;
    resize(width: number, height: number): void;
    dispose(): void;
}
interface FramebufferMethods<Texture = FramebufferLike> {
    createMultiBuffer: (options?: BufferOptions) => MultiBuffer<Texture>;
    createPingPong: (options?: BufferOptions) => PingPong<Texture>;
    createShaderChain: (passes: readonly (Pass | PassShader)[], options?: BufferOptions) => ShaderChain<Texture>;
    createPicker: <Id = unknown>() => Picker<Id>;
}
declare function registerFramebuffer(p5: P5Class): void;
declare module "p5" {
    export default interface WithFramebuffers extends FramebufferMethods<P5.Framebuffer> {
    }
    interface p5InstanceExtensions extends FramebufferMethods<P5.Framebuffer> {
    }
}
export { type AttachmentOptions, type BlitOptions, type BufferOptions, type Filtering, type Format, type FramebufferMethods, type HighlightOptions, MultiBuffer, type Pass, type PassShader, Picker, PingPong, type Pixels, type Region, ShaderChain, type Uniforms, registerFramebuffer };
