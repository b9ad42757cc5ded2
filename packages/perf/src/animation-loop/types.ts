import type { Clock } from "../clock/clock";
import type { Gl } from "../gl/context";
import type { Device } from "../query-set/device";
import type { AnimationLoop } from "./animation-loop";
import type { Stats } from "./stats";
import type { Timeline } from "./timeline";

/** Either kind of canvas. */
export type AnyCanvas = HTMLCanvasElement | OffscreenCanvas;

/** Any context that a loop can draw with. */
export type AnyContext = Gl | CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** How the canvas follows its size on the page. `setProps` changes these. */
export interface ResizeProps {
  /** Set the viewport to the whole canvas before each frame. Default true. */
  autoResizeViewport?: boolean;
  /** Match the canvas's pixels to its CSS size before each frame. Default true. */
  autoResizeDrawingBuffer?: boolean;
  /** True (the default) for `devicePixelRatio`, false for 1, or a ratio. */
  useDevicePixels?: boolean | number;
}

/** What `start` takes: a canvas or its id, and attributes for a new WebGL context. */
export interface StartOptions extends WebGLContextAttributes {
  canvas?: AnyCanvas | string | null;
}

/** The settings of `AnimationLoop`. Without a device or a canvas, it makes a canvas of its own. */
export interface AnimationLoopProps extends ResizeProps {
  /** A WebGL or 2D context, or a `Device`, or a promise of one. */
  device?: AnyContext | Device | Promise<AnyContext | Device> | null;
  canvas?: AnyCanvas | string | null;
  glOptions?: WebGLContextAttributes;
  onCreateContext?: (options: StartOptions) => AnyContext;
  /** The keys of an object that it returns are added to later callbacks' props. May be async. */
  onInitialize?: (props: AnimationProps) => unknown;
  onRender?: (props: AnimationProps) => unknown;
  onFinalize?: (props: AnimationProps) => unknown;
  /** Gets an error from starting or rendering, after the loop has stopped. Default: throws it. */
  onError?: (error: unknown) => unknown;
  stats?: Stats;
  clock?: Clock;
}

/** What the callbacks get. It is the same object on every frame. */
export interface AnimationProps {
  [fromOnInitialize: string]: unknown;
  animationLoop: AnimationLoop;
  /** These two are null unless the context is WebGL. */
  device: Device | null;
  gl: Gl | null;
  /** These two are null in Node. */
  context: AnyContext | null;
  canvas: AnyCanvas | null;
  /** Of the drawing buffer. */
  width: number;
  height: number;
  aspect: number;
  useDevicePixels: boolean | number;
  /** The first reason given since the last frame. */
  needsRedraw: string | false;
  /** Milliseconds since the loop was made, or the attached timeline's time. */
  time: number;
  /** Milliseconds since the loop was made. */
  engineTime: number;
  /** Frames rendered before this one. */
  tick: number;
  timeline: Timeline | null;
  _timeline: Timeline | null;
  /** In CSS pixels, while the pointer is over the canvas. */
  _mousePosition: [number, number] | null;
}
