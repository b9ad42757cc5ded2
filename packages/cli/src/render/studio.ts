// A server and a browser for one job.
import type { Browser } from "puppeteer-core";
import { launchBrowser } from "../browser/launch";
import { Tab } from "../browser/tab";
import type { Job } from "../options/job";
import { startServer, type SketchServer } from "../server/server";
import { readSketchPage, type SketchPage } from "../server/sketch-page";
import { renderFrames } from "./frames";
import type { Progress } from "./progress";
import { Run, type Outcome } from "./run";
import { needsRecording, renderStill } from "./still";

export class Studio {
  private constructor(
    readonly job: Job,
    readonly progress: Progress,
    readonly page: SketchPage,
    readonly server: SketchServer,
    private readonly browser: Browser,
  ) {}

  static async open(job: Job, progress: Progress): Promise<Studio> {
    const page = readSketchPage(job.sketch, job);
    const server = await startServer(page, needsRecording(job));
    try {
      return new Studio(job, progress, page, server, await launchBrowser(job, server.host));
    } catch (error) {
      server.close();
      throw error;
    }
  }

  createTab(): Tab {
    return new Tab(this.browser, {
      folder: this.page.folder,
      timeoutMs: this.job.timeoutMs,
      tell: this.progress.tell,
    });
  }

  render(seed: number, tab: Tab): Promise<Outcome> {
    const run = new Run(this.job, seed, tab, this.progress, this.server.pageUrl);
    return this.job.frames ? renderFrames(run) : renderStill(run);
  }

  async close(): Promise<void> {
    this.server.close();
    // A page in an endless loop would hold up a polite ending.
    const timer = setTimeout(() => this.browser.process()?.kill("SIGKILL"), 2000);
    await this.browser.close().finally(() => clearTimeout(timer));
  }
}
