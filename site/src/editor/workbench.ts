import type { P5Version } from "@p5-atelier/tooling/examples";
import { fixedCanvasSize } from "../canvas-size";
import type { Sketch } from "../catalog";
import type { FrameMessage, Output } from "../frame/messages";
import { stringsFor } from "../strings";
import { CodeEditor } from "./code";
import { SketchConsole } from "./console";
import { frameDocument, standaloneDocument, type Draft } from "./documents";
import { recall, remember, type Memory } from "./memory";
import { fromFragment, isShareFragment, toFragment } from "./share";
import { SketchFrame } from "./sketch-frame";

type State = "stopped" | "loading" | "running" | "paused";

/** Brings the markup of Workbench.astro to life. */
export class Workbench {
  private readonly words = stringsFor(document.documentElement.lang).editor;
  private readonly sketch: Sketch;
  private readonly code: CodeEditor;
  private readonly console: SketchConsole;
  private readonly frame: SketchFrame;
  private memory: Memory;
  /** What Reset goes back to: the example, or the code in a shared link. */
  private original: string;
  /** A shared link's edits are kept apart, so that opening one never replaces your own work. */
  private readonly memoryId: string;
  private readonly isShared: boolean;
  /** Counts runs and stops, so that a slow load cannot undo a later click. */
  private turn = 0;
  private hasFailed = false;

  constructor(private readonly root: HTMLElement) {
    this.sketch = JSON.parse(root.dataset.sketch ?? "") as Sketch;
    this.isShared = !root.dataset.sharePage && isShareFragment(location.hash);
    this.original = this.sketch.code;
    this.memoryId = this.isShared ? `${this.sketch.id}${location.hash.slice(-24)}` : this.sketch.id;
    this.memory = recall(this.memoryId);
    this.part("code").replaceChildren();
    this.code = new CodeEditor({
      parent: this.part("code"),
      text: this.memory.code ?? this.sketch.code,
      label: this.words.code,
      hintId: this.part("hint").id,
      run: () => this.perform("run"),
      changed: () => {
        const { text } = this.code;
        this.keep({ code: text === this.original ? undefined : text });
      },
    });
    this.console = new SketchConsole(this.part("console"), this.words.line, (line) =>
      this.code.goToLine(line),
    );
    this.frame = new SketchFrame(this.part("stage"), {
      message: (message) => this.hear(message),
      pause: (isPaused) => this.enter(isPaused ? "paused" : "running"),
    });
    this.frame.reserve(fixedCanvasSize(this.code.text));

    for (const button of root.querySelectorAll<HTMLElement>("[data-action]")) {
      button.addEventListener("click", () => this.perform(button.dataset.action as Action));
    }
    for (const control of root.querySelectorAll("select, .checks input")) {
      // Changing a setting is not yet agreeing to run a stranger's code.
      control.addEventListener(
        "change",
        () => (!this.isShared || this.turn > 0) && this.perform("run"),
      );
    }
    addEventListener("hashchange", () => isShareFragment(location.hash) && location.reload());

    // Edits wait for a click, or an endless loop would come back with every reload.
    if (this.isShared) void this.openShared();
    else if (this.memory.code !== undefined) this.announce(this.words.restored);
    else if (root.dataset.waits !== undefined) this.announce(this.words.waiting);
    else if (matchMedia("(prefers-reduced-motion: reduce)").matches)
      this.announce(this.words.still);
    else this.perform("run");
  }

  async run(): Promise<void> {
    const turn = ++this.turn;
    const draft = this.draft();
    this.clearOutput();
    this.frame.clear();
    this.enter("loading");
    const html = await frameDocument(draft, this.memory.stored ?? {});
    if (turn === this.turn)
      this.frame.show(html, this.sketch.title, this.isShared, fixedCanvasSize(draft.code));
  }

  stop(): void {
    this.turn++;
    this.frame.clear();
    this.hasFailed = false;
    this.enter("stopped");
  }

  async reset(): Promise<void> {
    this.code.text = this.original;
    this.keep({ stored: undefined });
    if (this.root.dataset.state !== "stopped") return this.run();
    this.clearOutput();
    this.announce(this.words.wasReset);
  }

  async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.code.text);
      this.announce(this.words.copied);
    } catch {
      this.announce(this.words.notCopied);
    }
  }

  async download(): Promise<void> {
    const file = new Blob([await standaloneDocument({ ...this.draft(), checksMistakes: false })], {
      type: "text/html",
    });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = `${this.sketch.id.replaceAll("/", "-")}.html`;
    link.click();
    // Safari reads the file some time after the click.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    this.announce(`${this.words.downloaded} ${link.download}`);
  }

  async share(): Promise<void> {
    const { code, p5Version } = this.draft();
    const link = new URL(this.root.dataset.sharePage ?? location.pathname, location.href);
    link.hash = await toFragment({ code, isForOlderP5: p5Version === 1 });
    try {
      await navigator.clipboard.writeText(link.href);
      this.announce(this.words.linkCopied);
    } catch {
      history.pushState(null, "", link);
      this.announce(this.words.linkShown);
    }
  }

  private async openShared(): Promise<void> {
    const shared = await fromFragment(location.hash).catch(() => undefined);
    if (!shared) return this.announce(this.words.badLink);
    const edited = this.memory.code;
    this.original = shared.code;
    this.code.text = edited ?? shared.code;
    const versions = this.root.querySelector("select");
    if (versions && shared.isForOlderP5) versions.value = "1";
    this.part("stage").querySelector(".thumbnail")?.remove();
    this.announce(this.words.shared);
  }

  private perform(action: Action): void {
    Promise.resolve(this[action]()).catch((error: unknown) => {
      if (this.root.dataset.state === "loading") this.stop();
      this.report({ level: "error", text: (error as Error).message });
    });
  }

  private draft(): Draft {
    const chosen = Number(this.root.querySelector("select")?.value) as P5Version;
    const p5Version = chosen || this.sketch.p5Versions.at(0);
    const { text: code } = this.code;
    const wantsChecks = this.root.querySelector<HTMLInputElement>(".checks input")?.checked ?? true;
    // Our own examples have no mistakes, and start sooner without the checks.
    return {
      sketch: this.sketch,
      code,
      p5Version,
      checksMistakes: wantsChecks && code !== this.sketch.code,
    };
  }

  private hear(message: FrameMessage): void {
    if (message.type === "started") this.enter("running");
    else if (message.type === "stored") this.keep({ stored: message.stored });
    else if (message.type === "output") this.report(message.output);
  }

  private report(output: Output): void {
    this.console.add(output);
    // The first error is the cause. Reading out each one after it would drown a screen reader.
    if (output.level !== "error" || this.hasFailed) return;
    this.hasFailed = true;
    this.code.markLine(output.line);
    const where = output.line ? `${this.words.line} ${output.line}: ` : "";
    this.announce(this.words.failed);
    this.part("alert").textContent = where + output.text;
  }

  private clearOutput(): void {
    this.hasFailed = false;
    this.console.clear();
    this.code.markLine();
    this.part("alert").textContent = "";
  }

  private enter(state: State): void {
    this.root.dataset.state = state;
    if (!this.hasFailed) this.announce(this.words[state]);
  }

  private announce(text: string): void {
    this.part("status").textContent = text;
  }

  private keep(change: Memory): void {
    this.memory = { ...this.memory, ...change };
    if (!remember(this.memoryId, this.memory)) this.announce(this.words.notKept);
  }

  private part(name: string): HTMLElement {
    return this.root.querySelector(`[data-part="${name}"]`) as HTMLElement;
  }
}

type Action = "run" | "stop" | "reset" | "copy" | "download" | "share";
