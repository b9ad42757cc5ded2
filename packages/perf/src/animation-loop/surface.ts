import { describeValue, fail } from "@p5-atelier/core";
import { isGl, type Gl } from "../gl/context";
import { Device } from "../query-set/device";
import { mount } from "../views/dom";
import type { AnimationLoopProps, AnyCanvas, AnyContext, ResizeProps, StartOptions } from "./types";

const WHERE = "AnimationLoop.start";

/** Resolves once the page's HTML has been read, so that canvas ids can be looked up. */
export async function pageReady(): Promise<void> {
  if (typeof document === "undefined" || document.readyState !== "loading") return;
  await new Promise((resolve) =>
    document.addEventListener("DOMContentLoaded", resolve, { once: true }),
  );
}

function contextOn(canvas: AnyCanvas | string, attributes: WebGLContextAttributes): AnyContext {
  const found = typeof canvas === "string" ? globalThis.document?.getElementById(canvas) : canvas;
  if (!found || !("getContext" in found)) fail(WHERE, `no canvas ${describeValue(canvas)}.`);
  for (const type of ["webgl2", "webgl", "2d"]) {
    const context = (found as unknown as HTMLCanvasElement).getContext(type, attributes);
    if (context) return context as AnyContext;
  }
  fail(WHERE, "the canvas gives neither a WebGL nor a 2D context.");
}

/** A loop's canvas and context, and their size. In Node there may be neither. */
export class Surface {
  readonly context: AnyContext | null = null;
  readonly gl: Gl | null;
  readonly device: Device | null;
  readonly canvas: AnyCanvas | null;
  pointer: [number, number] | null = null;
  private readonly listening = new AbortController();
  private readonly ownCanvas: HTMLCanvasElement | undefined;
  private hasWarned = false;

  constructor(
    given: AnyContext | Device | null | undefined,
    props: AnimationLoopProps,
    options: StartOptions,
  ) {
    const settings = { canvas: props.canvas, ...props.glOptions, ...options };
    if (given || props.onCreateContext) {
      const made = given ?? props.onCreateContext?.(settings);
      this.context = made && "gl" in made ? made.gl : made!;
      if (!isGl(this.context) && !this.context?.canvas) {
        fail(WHERE, `needs a WebGL or 2D context; got ${describeValue(made)}.`);
      }
    } else if (settings.canvas) {
      this.context = contextOn(settings.canvas, settings);
    } else if (typeof document !== "undefined") {
      this.ownCanvas = document.createElement("canvas");
      this.ownCanvas.style.cssText = "display:block;width:100%;height:100vh";
      this.context = contextOn(this.ownCanvas, settings);
      mount(this.ownCanvas);
    }
    this.gl = isGl(this.context) ? this.context : null;
    this.device = given && "gl" in given ? given : this.gl && new Device(this.gl);
    this.canvas = this.context?.canvas ?? null;

    const { signal } = this.listening;
    const move = (event: PointerEvent): unknown => (this.pointer = [event.offsetX, event.offsetY]);
    this.element?.addEventListener("pointermove", move, { signal });
    this.element?.addEventListener("pointerleave", () => (this.pointer = null), { signal });
  }

  get width(): number {
    return this.gl?.drawingBufferWidth ?? this.canvas?.width ?? 0;
  }

  get height(): number {
    return this.gl?.drawingBufferHeight ?? this.canvas?.height ?? 0;
  }

  fit({
    autoResizeDrawingBuffer,
    autoResizeViewport,
    useDevicePixels,
  }: Required<ResizeProps>): void {
    if (autoResizeDrawingBuffer) this.resize(useDevicePixels);
    if (autoResizeViewport) this.gl?.viewport(0, 0, this.width, this.height);
  }

  dispose(): void {
    this.listening.abort();
    if (!this.ownCanvas) return;
    this.ownCanvas.remove();
    this.gl?.getExtension("WEBGL_lose_context")?.loseContext();
  }

  private get element(): HTMLCanvasElement | undefined {
    return this.canvas && "style" in this.canvas ? this.canvas : undefined;
  }

  private resize(useDevicePixels: boolean | number): void {
    const { element, gl } = this;
    if (!element?.clientWidth || !element.clientHeight) return;
    const { clientWidth, clientHeight } = element;
    const ratio = useDevicePixels === true ? devicePixelRatio : useDevicePixels || 1;
    const width = Math.max(1, Math.round(clientWidth * ratio));
    const height = Math.max(1, Math.round(clientHeight * ratio));
    if (element.width === width && element.height === height) return;
    element.width = width;
    element.height = height;
    // A canvas without a CSS size takes that of its pixels, and would grow on every frame.
    if (element.clientWidth !== clientWidth) element.style.width = `${clientWidth}px`;
    if (element.clientHeight !== clientHeight) element.style.height = `${clientHeight}px`;
    if (this.hasWarned || gl?.isContextLost() || (this.width >= width && this.height >= height))
      return;
    this.hasWarned = true;
    console.warn(`AnimationLoop: ${width}×${height} pixels is too many. Lower useDevicePixels.`);
  }
}
