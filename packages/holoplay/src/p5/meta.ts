import { cameraOf, matricesOf, rendererOf } from "@p5-atelier/core";
import type p5 from "p5";
import type { Hologram } from "../api";
import type { Device } from "../devices/device";
import type { Session } from "../session";
import { lookingDistanceOf, type CameraPose } from "../replay/camera-uniforms";
import type { WebglScene } from "../replay/webgl-scene";
import type { Host } from "../host";
import { createQuiltGraphics } from "./quilt-graphics";

/** What a sketch's callbacks are told. Its fields are always up to date. */
export interface Meta {
  readonly device: Device;
  /** Frames drawn for the display so far. It counts on a virtual device too. */
  readonly viewerFrame: number;
  /** The whole quilt. Reading its pixels is slow; holding it costs nothing. */
  readonly quilt: p5.Graphics;
  /** The renderer of the canvas that shows the preview. */
  readonly preview: p5.Renderer;
  readonly p: p5;
  /** Outputs, previews and saving. */
  readonly hologram: Hologram;
}

/** What a WEBGL sketch is told besides. */
export interface WebglMeta extends Meta {
  /** The camera. Moving it moves every view; its eye and centre are those of the current one. */
  readonly cam: p5.Camera;
  /** The index of the current view. Reading it makes `draw` run once for each. */
  readonly view: number;
  /** The time at the start of this frame. */
  readonly millis: number;
  /** Frames drawn so far. */
  readonly previewFrame: number;
}

/** The frame that a sketch is on. */
export interface Clock {
  frame: number;
  millis: number;
}

export function createMeta(sketch: Host, session: Session, clock: Clock): Meta {
  let quilt: object | undefined;
  return {
    p: sketch as unknown as p5,
    hologram: session,
    get device() {
      return session.device;
    },
    get viewerFrame() {
      return clock.frame;
    },
    get quilt() {
      return (quilt ??= createQuiltGraphics(sketch, session)) as p5.Graphics;
    },
    get preview() {
      return rendererOf(sketch) as unknown as p5.Renderer;
    },
  };
}

/** The sketch's camera, seeming to stand where the current view's eye does. */
function viewCamera(sketch: Host, scene: WebglScene): object {
  const camera = cameraOf(sketch) as CameraPose;
  return new Proxy(camera, {
    get(_, name): unknown {
      const value: unknown = Reflect.get(camera, name);
      if (typeof value === "function" && name !== "constructor") return value.bind(camera);
      const axis = /^(?:eye|center)([XYZ])$/.exec(String(name))?.[1];
      if (!axis) return value;
      const rightward = matricesOf(sketch)?.view["XYZ".indexOf(axis) * 4] ?? 0;
      return (
        Number(value) +
        rightward *
          scene.askForView().slope *
          scene.focus.focalDistanceAt(lookingDistanceOf(camera))
      );
    },
  });
}

export function createWebglMeta(
  sketch: Host,
  session: Session<WebglScene>,
  clock: Clock,
): WebglMeta {
  return Object.defineProperties(createMeta(sketch, session, clock), {
    cam: { enumerable: true, get: () => viewCamera(sketch, session.scene) },
    millis: { enumerable: true, get: () => clock.millis },
    previewFrame: { enumerable: true, get: () => clock.frame },
    // Hidden from `{ ...meta }`, which would otherwise slow the sketch down.
    view: { get: () => session.scene.askForView().index },
  }) as WebglMeta;
}
