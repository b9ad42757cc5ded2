import {
  describeValue,
  fail,
  requireName,
  requireNumber,
  warnOfUnknownOptions,
  type OptionNames,
  type P5Class,
} from "@p5-atelier/core";
import type { CalibrationSource } from "./optics/calibration";
import { chooseDevice, layoutOf, type Device } from "./devices/device";
import type { PresetName } from "./devices/presets";
import { ENGINES, type Engine } from "./engines/choice";
import { PREVIEW_MODES, type PreviewMode } from "./optics/previews";
import type { Fit } from "./optics/projection";
import { reduceLayout, requireLayout, type QuiltLayout } from "./optics/quilt";
import type { Encoding } from "./image-files";
import { DEFAULT_SERVICE_URL } from "./service/connection";

/** What every kind of hologram takes. */
export interface HologramOptions {
  /** A preset's name or a calibration. It skips the search for a display. */
  device?: PresetName | CalibrationSource;
  /** What to run on while the search finds nothing. Default `"portrait"`. */
  fallback?: PresetName | CalibrationSource;
  /** The most views to draw, rounded down to fill a grid. Default: the device's. */
  views?: number;
  /** Scales the quilt's width and height. Default 1. */
  resolution?: number;
  /** Figures to use in place of the device's. */
  quilt?: Partial<QuiltLayout>;
  /** Degrees from the leftmost view to the rightmost. Less is flatter and sharper. */
  cone?: number;
  /** WEBGL: moves the focal plane this far behind the point that the camera looks at. `"auto"` finds it, and a comfortable depth, from the scene. */
  focus?: number | "auto";
  /** WEBGL: how a canvas of another shape meets the display. Default `"contain"`. */
  fit?: Fit;
  /** WEBGL: `true` always takes the fast way to the views, and `false` runs `draw` for each. Default `"auto"`. */
  replay?: boolean | "auto";
  /**
   * WEBGL: smooths the edges in replayed views, for 28 more bytes a pixel of GPU memory.
   * Default: as the canvas, given a graphics card and memory to spare.
   */
  antialias?: boolean;
  /** What maps subpixels and lays 2D layers. Default `"auto"`: a graphics card, if there is one. */
  engine?: Engine;
  /** What the sketch's canvas shows. */
  preview?: PreviewMode;
  /** Sends quilts to the service. Default: true, unless `device` is given. */
  stream?: boolean;
  /** Of the quilts sent to the service. Default `"png"`. */
  encoding?: Encoding;
  /** Smooths the steps between views in the display's window, at some cost. Default false. */
  blendViews?: boolean;
  /** Default `ws://localhost:11222/driver`. */
  serviceUrl?: string;
  /** How often to ask the service for displays. Default 2,000. */
  searchIntervalMs?: number;
  /** Hears of a display that has come or gone. */
  onDevice?: (device: Device) => void;
  /** Hears of trouble with the service or a display. By default the console does. */
  onError?: (error: Error) => void;
}

/** What `sketchP2d` and `sketchWebgl` take besides. */
export interface SketchOptions extends HologramOptions {
  /** Rocks the preview from side to side. Default: true in P2D, false in WEBGL. */
  wigglePreview?: boolean;
  /** Shows the quilt in place of the sketch's canvas. Default false. */
  previewQuilt?: boolean;
  /** P2D: shrinks far layers and enlarges near ones. Default true. */
  adaptSize?: boolean;
  /** P2D: places and sizes layers in true perspective. Default false. */
  perspective?: boolean;
  /** WEBGL: the eyes spread over four times this, unless `cone` is given. Default 100. */
  depth?: number;
  /** The p5 constructor. Default: the page's, or else the `p5` package. */
  p5?: P5Class;
  /** The element that gets the canvas, or its id. */
  parent?: HTMLElement | string;
}

const OPTION_NAMES: OptionNames<SketchOptions> = {
  device: true,
  fallback: true,
  views: true,
  resolution: true,
  quilt: true,
  cone: true,
  focus: true,
  fit: true,
  replay: true,
  antialias: true,
  engine: true,
  preview: true,
  stream: true,
  encoding: true,
  blendViews: true,
  serviceUrl: true,
  searchIntervalMs: true,
  onDevice: true,
  onError: true,
  wigglePreview: true,
  previewQuilt: true,
  adaptSize: true,
  perspective: true,
  depth: true,
  p5: true,
  parent: true,
};

/** Checked options, with their defaults. */
export type Settings = ReturnType<typeof readOptions>;

/* eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- It is `Settings`. */
export function readOptions(where: string, options: SketchOptions, defaults: SketchOptions) {
  warnOfUnknownOptions(where, options, OPTION_NAMES);
  const entries = Object.entries(options).filter(([, value]) => value != null);
  const given: SketchOptions = { ...defaults, ...Object.fromEntries(entries) };
  const { cone, depth, replay = "auto", serviceUrl = DEFAULT_SERVICE_URL } = given;
  if (!/^wss?:\/\/./i.test(serviceUrl)) {
    fail(where, `serviceUrl must start with ws:// or wss://; got ${describeValue(serviceUrl)}.`);
  }
  if (![true, false, "auto"].includes(replay)) {
    fail(where, `replay must be true, false or "auto"; got ${describeValue(replay)}.`);
  }
  for (const name of ["onDevice", "onError"] as const) {
    if (given[name] === undefined || typeof given[name] === "function") continue;
    fail(where, `${name} must be a function; got ${describeValue(given[name])}.`);
  }
  const device = chooseDevice(where, given.device ?? given.fallback ?? "portrait");
  const views = requireNumber(where, "views", given.views ?? 1024, { min: 1, integer: true });
  const resolution = requireNumber(where, "resolution", given.resolution ?? 1, { above: 0 });
  const fullLayout = (of: Device): QuiltLayout =>
    requireLayout(where, { ...layoutOf(of), ...given.quilt });
  fullLayout(device);
  const preview = given.preview ?? (given.wigglePreview ? "wiggle" : "still");
  const intervalMs = given.searchIntervalMs ?? 2000;
  return {
    device,
    searches: given.device === undefined,
    stream: given.stream ?? given.device === undefined,
    fullLayout,
    layoutFor: (of: Device): QuiltLayout => reduceLayout(fullLayout(of), views, resolution),
    cone: cone === undefined ? cone : requireNumber(where, "cone", cone, { min: 0, max: 170 }),
    depth: depth === undefined ? depth : requireNumber(where, "depth", depth),
    focus:
      given.focus === "auto" ? ("auto" as const) : requireNumber(where, "focus", given.focus ?? 0),
    fit: requireName<Fit>(where, "fit", given.fit ?? "contain", ["contain", "cover"]),
    replay,
    antialias: given.antialias === undefined ? undefined : Boolean(given.antialias),
    engine: requireName(where, "engine", given.engine ?? "auto", ENGINES),
    preview: requireName(where, "preview", preview, PREVIEW_MODES),
    previewQuilt: Boolean(given.previewQuilt),
    adaptSize: given.adaptSize ?? true,
    perspective: Boolean(given.perspective),
    encoding: requireName<Encoding>(where, "encoding", given.encoding ?? "png", ["png", "bmp"]),
    blendViews: Boolean(given.blendViews),
    serviceUrl,
    searchIntervalMs: requireNumber(where, "searchIntervalMs", intervalMs, { min: 10, max: 1e8 }),
    onDevice: given.onDevice,
    onError: given.onError ?? ((error: Error): void => console.warn(`holoplay: ${error.message}`)),
  };
}
