import { sketchOf, withoutChecks, type Sketch } from "@p5-atelier/core";
import { messageOf } from "../values";
import type { Host, VideoElement } from "./surface";

const webcams = /* @__PURE__ */ new WeakMap<Sketch, Webcam>();

/** The feed of the zine that a page, p5.Graphics or sketch belongs to. Asking for it starts it. */
export function feedOf(target: object): VideoElement | null {
  return webcams.get(sketchOf(target))?.feed() ?? null;
}

function stopTracks(stream: MediaStream | undefined): void {
  stream?.getTracks().forEach((track) => track.stop());
}

/** A webcam that asks for permission when it is first used. */
export class Webcam {
  readonly #sketch: Host;
  readonly #onFailure: (message: string) => void;
  #isAllowed: boolean;
  #video?: VideoElement;
  #stream?: MediaStream;

  constructor(sketch: Host, isAllowed: boolean, onFailure: (message: string) => void) {
    this.#sketch = sketch;
    this.#isAllowed = isAllowed;
    this.#onFailure = onFailure;
    if (isAllowed) webcams.set(sketch, this);
  }

  /** A hidden video, which stays empty if the camera is refused. Null if it is switched off. */
  feed(): VideoElement | null {
    if (!this.#isAllowed) return null;
    if (!this.#video) {
      // p5's createCapture keeps a refusal to itself, and throws on a page that is not secure.
      this.#video = withoutChecks(this.#sketch, () => this.#sketch.createVideo([]));
      this.#video.hide();
      this.#start(this.#video.elt).catch((error: unknown) => {
        if (!this.#isAllowed) return;
        this.#onFailure(`The zine carries on without the camera: ${messageOf(error)}`);
      });
    }
    return this.#video;
  }

  dispose(): void {
    this.#isAllowed = false;
    if (webcams.get(this.#sketch) === this) webcams.delete(this.#sketch);
    stopTracks(this.#stream);
    if (this.#video?.elt.isConnected) this.#video.remove();
  }

  async #start(video: HTMLVideoElement): Promise<void> {
    if (!navigator.mediaDevices) throw new Error("it needs a page on https or localhost.");
    this.#stream = await navigator.mediaDevices.getUserMedia({ video: true, audio: false });
    if (!this.#isAllowed) return stopTracks(this.#stream);
    await Object.assign(video, { muted: true, playsInline: true, srcObject: this.#stream }).play();
  }
}
