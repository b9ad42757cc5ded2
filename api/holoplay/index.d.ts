import { P5Class, Sketch } from "@p5-atelier/core";
import p5 from "p5";
interface QuiltLayout {
    readonly columns: number;
    readonly rows: number;
    readonly width: number;
    readonly height: number;
    readonly aspect: number;
}
interface Tile {
    x: number;
    y: number;
    width: number;
    height: number;
}
interface QuiltSettings {
    columns: number;
    rows: number;
    aspect: number;
    zoom?: number;
    focus?: number;
}
declare function tileOf(layout: QuiltLayout, view: number): Tile;
declare function quiltFileName(name: string, { columns, rows, aspect }: QuiltSettings): string;
declare function parseQuiltFileName(name: string): QuiltSettings | undefined;
interface Calibration {
    serial: string;
    pitch: number;
    slope: number;
    center: number;
    DPI: number;
    screenW: number;
    screenH: number;
    viewCone?: number;
    invView: number;
    flipImageX: number;
    flipImageY: number;
    flipSubp: number;
    subpixelCells: unknown[];
}
type JsonText = string & NonNullable<unknown>;
type CalibrationSource = JsonText | ArrayBuffer | ArrayBufferView | object;
declare function parseCalibration(source: CalibrationSource): Calibration;
declare function loadCalibration(source: string | URL | Blob): Promise<Calibration>;
interface Preset {
    readonly hardwareVersion: string;
    readonly serial: string;
    readonly quilt: QuiltLayout;
    readonly screen: readonly [
        width: number,
        height: number
    ];
    readonly cone: number;
}
declare const presets: Readonly<{
    portrait: Preset;
    go: Preset;
    "16-landscape": Preset;
    "16-portrait": Preset;
    "27-landscape": Preset;
    "27-portrait": Preset;
    "32-landscape": Preset;
    "32-portrait": Preset;
    "65": Preset;
    "65-gen2": Preset;
    "15.6": Preset;
    pro: Preset;
    "16-gen2": Preset;
    "8k": Preset;
    "32-gen2": Preset;
    "8.9": Preset;
}>;
type PresetName = keyof typeof presets;
interface Device {
    hwid: string;
    hardwareVersion: string;
    index: number;
    state: string;
    windowCoords: number[];
    buttons: number[];
    defaultQuilt: {
        quiltX: number;
        quiltY: number;
        tileX: number;
        tileY: number;
        quiltAspect: number;
    };
    calibration?: object;
    viewCone: number;
    virtual: boolean;
    reason?: string;
}
declare const PREVIEW_MODES: readonly [
    "still",
    "wiggle",
    "parallax",
    "quilt",
    "anaglyph",
    "side-by-side"
];
type PreviewMode = (typeof PREVIEW_MODES)[number];
interface HologramStats {
    rendered: number;
    shown: number;
    dropped: number;
}
interface Hologram {
    readonly device: Device;
    readonly layout: QuiltLayout;
    readonly stats: HologramStats;
    preview: PreviewMode;
    openWindow(): Promise<Window>;
    closeWindow(): void;
    quiltFile(name?: string): Promise<File>;
    saveQuilt(name?: string): Promise<File>;
    dispose(): void;
    remove(): void;
}
interface LayerOptics {
    adaptSize?: boolean;
    perspective?: {
        height: number;
        cone: number;
    };
}
interface LayerPlacement {
    scale: number;
    shift: number;
}
declare function placeLayer(depth: number, view: number, views: number, { adaptSize, perspective }?: LayerOptics): LayerPlacement;
declare function focalDistance(height: number, fieldOfView?: number): number;
declare function viewAngle(view: number, views: number, cone: number): number;
declare function parallax(depth: number, eyeOffset: number, distance: number): number;
interface ViewOptions {
    view: number;
    views: number;
    cone: number;
    height: number;
    aspect: number;
    fieldOfView?: number;
    near?: number;
}
interface OffAxisView {
    distance: number;
    eyeOffset: number;
    left: number;
    right: number;
    bottom: number;
    top: number;
}
declare function offAxisView(options: ViewOptions): OffAxisView;
type Fit = "contain" | "cover";
interface Lens {
    pitch: number;
    tilt: number;
    subpixel: number;
}
declare function lensOf({ pitch, slope, DPI, screenW, screenH, flipImageX }: Calibration): Lens;
declare function subpixelPhase(calibration: Calibration, x: number, y: number, channel: number): number;
declare function subpixelViews(calibration: Calibration, x: number, y: number, views: number): number[];
declare const ENGINES: readonly [
    "auto",
    "gpu",
    "cpu"
];
type Engine = (typeof ENGINES)[number];
type Encoding = "png" | "bmp";
interface HologramOptions {
    device?: PresetName | CalibrationSource;
    fallback?: PresetName | CalibrationSource;
    views?: number;
    resolution?: number;
    quilt?: Partial<QuiltLayout>;
    cone?: number;
    focus?: number | "auto";
    fit?: Fit;
    replay?: boolean | "auto";
    antialias?: boolean;
    engine?: Engine;
    preview?: PreviewMode;
    stream?: boolean;
    encoding?: Encoding;
    blendViews?: boolean;
    serviceUrl?: string;
    searchIntervalMs?: number;
    onDevice?: (device: Device) => void;
    onError?: (error: Error) => void;
}
interface SketchOptions extends HologramOptions {
    wigglePreview?: boolean;
    previewQuilt?: boolean;
    adaptSize?: boolean;
    perspective?: boolean;
    depth?: number;
    p5?: P5Class;
    parent?: HTMLElement | string;
}
declare function hologram(options?: HologramOptions): Hologram;
declare function hologram(sketch: Sketch, options?: HologramOptions): Hologram;
interface CastOptions extends Partial<QuiltSettings> {
    bridgeUrl?: string;
    timeoutMs?: number;
}
declare function cast(uri: string, options?: CastOptions): Promise<void>;
interface Meta {
    readonly device: Device;
    readonly viewerFrame: number;
    readonly quilt: p5.Graphics;
    readonly preview: p5.Renderer;
    readonly p: p5;
    readonly hologram: Hologram;
}
interface WebglMeta extends Meta {
    readonly cam: p5.Camera;
    readonly view: number;
    readonly millis: number;
    readonly previewFrame: number;
}
interface BaseSketch {
    preload?: (p: p5) => unknown;
    options?: SketchOptions;
}
type AddLayer = (draw: () => void, depth?: number) => void;
interface P2dSketch extends BaseSketch {
    setup?: (p: p5, error: null, meta: Meta) => unknown;
    draw?: (p: p5, add: AddLayer, meta: Meta) => void;
}
interface WebglSketch extends BaseSketch {
    setup?: (p: p5, error: null, meta: WebglMeta) => unknown;
    setupEach?: (p: p5, error: null, meta: WebglMeta) => unknown;
    preDraw?: (p: p5, meta: WebglMeta) => void;
    draw?: (p: p5, meta: WebglMeta) => void;
}
declare function sketchP2d(definition: P2dSketch): Promise<Hologram>;
declare function sketchWebgl(definition: WebglSketch): Promise<Hologram>;
declare function registerHoloplay(p5: P5Class): void;
export { type AddLayer, type Calibration, type CalibrationSource, type CastOptions, type Device, type Engine, type Hologram, type HologramOptions, type HologramStats, type LayerOptics, type LayerPlacement, type Lens, type Meta, type OffAxisView, type P2dSketch, type Preset, type PresetName, type PreviewMode, type QuiltLayout, type QuiltSettings, type SketchOptions, type Tile, type ViewOptions, type WebglMeta, type WebglSketch, cast, focalDistance, hologram, lensOf, loadCalibration, offAxisView, sketchP2d as p2dSketch, parallax, parseCalibration, parseQuiltFileName, placeLayer, presets, quiltFileName, registerHoloplay, sketchP2d, sketchWebgl, subpixelPhase, subpixelViews, tileOf, viewAngle, sketchWebgl as webglSketch };
