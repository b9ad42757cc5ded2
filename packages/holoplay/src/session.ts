import { addHooks, download, fail, requireName } from "@p5-atelier/core";
import type { Hologram, HologramStats } from "./api";
import type { Device } from "./devices/device";
import { PREVIEW_MODES, type PreviewMode } from "./optics/previews";
import { quiltFileName, type QuiltLayout } from "./optics/quilt";
import type { Settings } from "./options";
import { DirectOutput } from "./outputs/direct-output";
import { Encoder } from "./outputs/encoder";
import type { Encoding } from "./image-files";
import { Previewer } from "./outputs/previewer";
import type { Host } from "./host";
import type { Scene } from "./scene";
import { Link } from "./service/link";
import { Stream, type QuiltFile } from "./service/stream";

type SceneClass<Kind> = new (
  sketch: Host,
  layout: QuiltLayout,
  cone: number,
  settings: Settings,
) => Kind;

/** Starts talking to the service, unless the settings have no use for it. */
export function linkFor({
  searches,
  stream,
  serviceUrl,
  searchIntervalMs,
}: Settings): Link | undefined {
  return searches || stream ? new Link(serviceUrl, searchIntervalMs) : undefined;
}

/** The device to draw for. When a display goes, its figures stay, so the sketch keeps its size. */
export function currentDevice(
  settings: Settings,
  link: Link | undefined,
  last = settings.device,
): Device {
  if (!link || !settings.searches) return last;
  return typeof link.found === "string"
    ? { ...last, virtual: true, reason: link.found }
    : link.found;
}

/** Joins one sketch's scene to its device and its outputs. */
export class Session<Kind extends Scene = Scene> implements Hologram {
  device: Device;
  scene: Kind;
  isRemoved = false;
  /** Called when a display with another quilt has come. */
  onLayout?: (device: Device) => void;
  onRemove?: () => void;
  private readonly previewer: Previewer;
  private readonly encoder = new Encoder();
  private readonly stream?: Stream;
  private readonly removeHooks: () => void;
  private readonly direct = new DirectOutput();
  private isDrawing = false;
  private presentedVersion = 0;
  private rendered = 0;
  private lastProblem = "";
  private animationFrame = 0;
  /** Those who asked for the quilt while it was half drawn. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly sketch: Host,
    private readonly settings: Settings,
    private readonly sceneClass: SceneClass<Kind>,
    private readonly link: Link | undefined,
  ) {
    this.device = currentDevice(settings, link);
    this.scene = this.createScene();
    this.scene.start();
    this.previewer = new Previewer(sketch, settings.preview, settings.previewQuilt);
    if (link) link.onChange = () => queueMicrotask(() => this.followLink());
    if (link && settings.stream) {
      const capture = (): Promise<QuiltFile> => this.capture(settings.encoding);
      this.stream = new Stream(link, capture, (error) => this.report(error));
    }
    this.removeHooks = addHooks(sketch, { remove: () => this.dispose() });
    this.scheduleTick();
  }

  get layout(): QuiltLayout {
    return this.scene.quilt.layout;
  }

  get stats(): HologramStats {
    const { rendered, direct, stream } = this;
    return { rendered, shown: direct.shown + (stream?.sent ?? 0), dropped: stream?.dropped ?? 0 };
  }

  get preview(): PreviewMode {
    return this.previewer.mode;
  }

  set preview(mode: PreviewMode) {
    this.previewer.mode = requireName("holoplay", "preview", mode, PREVIEW_MODES);
  }

  beginFrame(): void {
    if (this.scene.isOutdated) this.replaceScene();
    this.isDrawing = true;
  }

  endFrame(): void {
    this.isDrawing = false;
    if (!this.isRemoved) this.present();
    for (const resume of this.waiting.splice(0)) resume();
  }

  async openWindow(): Promise<Window> {
    const where = "holoplay.openWindow";
    if (this.direct.popup?.closed === false) return this.direct.popup;
    this.requireAlive(where);
    const popup = await this.direct.open(where, this.device, this.scene);
    if (this.isRemoved) this.closeWindow();
    else if (this.link?.device) this.link.hide().catch((error: Error) => this.report(error));
    return popup;
  }

  closeWindow(): void {
    this.direct.close();
    this.stream?.offer();
  }

  async quiltFile(name = "quilt"): Promise<File> {
    if (this.isDrawing) await new Promise<void>((resume) => this.waiting.push(resume));
    this.requireAlive("holoplay.quiltFile");
    this.scene.flush();
    const { bytes, layout } = await this.capture("png");
    return new File([bytes], quiltFileName(String(name), layout), { type: "image/png" });
  }

  async saveQuilt(name?: string): Promise<File> {
    const file = await this.quiltFile(name);
    download(file, file.name);
    return file;
  }

  remove(): void {
    this.dispose();
  }

  dispose(): void {
    if (this.isRemoved) return;
    this.isRemoved = true;
    cancelAnimationFrame(this.animationFrame);
    this.removeHooks();
    this.closeWindow();
    this.link?.close();
    this.encoder.dispose();
    this.previewer.dispose();
    this.scene.dispose();
    this.onRemove?.();
    this.endFrame();
  }

  private requireAlive(where: string): void {
    if (this.isRemoved) fail(where, "the hologram has been removed.");
  }

  private report(error: Error): void {
    if (this.isRemoved || error.message === this.lastProblem) return;
    this.lastProblem = error.message;
    this.settings.onError(error);
  }

  private async capture(encoding: Encoding): Promise<QuiltFile> {
    const { quilt } = this.scene;
    return { layout: quilt.layout, bytes: await this.encoder.encode(await quilt.read(), encoding) };
  }

  private createScene(): Kind {
    const { sketch, settings, device } = this;
    return new this.sceneClass(sketch, settings.layoutFor(device), device.viewCone, settings);
  }

  /** The old scene goes only when the new one is sure to work. */
  private replaceScene(): void {
    const scene = this.createScene();
    this.scene.dispose();
    this.scene = scene;
    this.presentedVersion = 0;
    scene.start();
  }

  private followLink(): void {
    if (this.isRemoved) return;
    const { settings, device: before } = this;
    const device = (this.device = currentDevice(settings, this.link, before));
    const figures = (of: Device): string => JSON.stringify([settings.layoutFor(of), of.viewCone]);
    if (!device.virtual && device.hwid !== before.hwid) this.closeWindow();
    try {
      if (figures(device) !== figures(before)) {
        this.replaceScene();
        this.onLayout?.(device);
        if (!this.sketch.isLooping()) this.sketch.redraw();
      }
    } catch (error) {
      // The service can show the quilt that we have on any display.
      this.report(error as Error);
    }
    this.stream?.offer();
    if (device.virtual !== before.virtual || device.hwid !== before.hwid)
      settings.onDevice?.(device);
  }

  /** Previews move and quilts go out even while the sketch is not drawing. */
  private scheduleTick(): void {
    this.animationFrame = requestAnimationFrame(() => {
      this.scheduleTick();
      if (this.isDrawing || this.scene.isOutdated) return;
      this.present();
    });
  }

  private present(): void {
    const { scene, direct, stream } = this;
    scene.flush();
    if (direct.popup?.closed) this.closeWindow();
    if (scene.quilt.version !== this.presentedVersion) {
      this.presentedVersion = scene.quilt.version;
      this.rendered++;
      (direct.popup ? direct : stream)?.offer();
    }
    if (direct.popup) direct.pump(scene);
    else void stream?.pump();
    this.previewer.update(scene);
  }
}
