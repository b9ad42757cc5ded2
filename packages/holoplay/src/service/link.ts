import { firstDevice, type Device } from "../devices/device";
import { viewCount, type QuiltLayout } from "../optics/quilt";
import { Connection, Refusal } from "./connection";

const TIMEOUT_MS = 20_000;
/** Browsers log each failed attempt, so they grow this many times rarer. */
const LONGEST_BACKOFF = 5;

/** Keeps in touch with the service: finds a display, notices it go, and finds it again. */
export class Link {
  /** The display, or why there is none. */
  found: Device | string = "Searching";
  /** Settles when the first search has ended, one way or the other. */
  readonly searched: Promise<void>;
  /** Called when `found` has become something else. */
  onChange?: () => void;
  private connection?: Connection;
  private timer?: ReturnType<typeof setTimeout>;
  private failures = 0;
  private isClosed = false;

  constructor(
    private readonly url: string,
    private readonly intervalMs: number,
    private readonly timeoutMs = TIMEOUT_MS,
  ) {
    this.searched = this.search();
  }

  get device(): Device | undefined {
    return typeof this.found === "string" ? undefined : this.found;
  }

  /** Shows an image file, and resolves when the service has taken it. */
  show(file: Uint8Array, layout: QuiltLayout): Promise<void> {
    const { columns: vx, rows: vy, aspect } = layout;
    const quilt = { type: "image", settings: { vx, vy, vtotal: viewCount(layout), aspect } };
    return this.command("show", { source: "bindata", quilt }, file);
  }

  /** Takes the service's window off the display, where it would cover ours. */
  hide(): Promise<void> {
    return this.command("hide", {});
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.connection?.close();
  }

  private async command(name: string, fields: object, file?: Uint8Array): Promise<void> {
    const { connection, device } = this;
    if (!connection || !device) throw new Error("No display is connected");
    try {
      await connection.request(name, { ...fields, targetDisplay: device.index }, file);
    } catch (error) {
      if (connection === this.connection) this.dropIfBroken(error as Error);
      throw error;
    }
  }

  private dropIfBroken(error: Error): void {
    if (error instanceof Refusal) return;
    this.connection?.close();
    this.connection = undefined;
    this.report(error.message);
  }

  private report(found: Device | string): void {
    if (this.isClosed) return;
    const identify = (it: Device | string): string =>
      typeof it === "string" ? it : JSON.stringify([it.hwid, it.index, it.defaultQuilt]);
    const isSame = identify(found) === identify(this.found);
    // The sketch holds this object, and may be watching its buttons.
    if (isSame && this.device) Object.assign(this.device, found);
    if (isSame) return;
    this.found = found;
    this.onChange?.();
  }

  private async search(): Promise<void> {
    try {
      this.connection ??= new Connection(this.url, this.timeoutMs);
      const { devices } = await this.connection.request("info");
      this.failures = 0;
      this.report(firstDevice(devices));
    } catch (error) {
      this.failures++;
      this.dropIfBroken(error as Error);
      this.report((error as Error).message);
    }
    if (this.isClosed) return;
    const delayMs = this.intervalMs * Math.min(Math.max(1, this.failures), LONGEST_BACKOFF);
    this.timer = setTimeout(() => void this.search(), delayMs);
  }
}
