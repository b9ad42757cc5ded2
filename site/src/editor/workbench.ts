import type { P5Version } from "@p5-atelier/tooling/examples";
import { fixedCanvasSize } from "../canvas-size";
import type { Sketch } from "../catalog";
import type { FrameMessage, Output } from "../frame/messages";
import { stringsFor } from "../strings";
import { CodeEditor } from "./code";
import { SketchConsole } from "./console";
import { frameDocument, standaloneDocument, type Draft } from "./documents";
import { recall, remember, type Memory } from "./memory";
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
  /** Counts runs and stops, so that a slow load cannot undo a later click. */
  private turn = 0;
  private hasFailed = false;

  constructor(private readonly root: HTMLElement) {
    this.sketch = JSON.parse(root.dataset.sketch ?? "") as Sketch;
    this.memory = recall(this.sketch.id);
    this.part("code").replaceChildren();
    this.code = new CodeEditor({
      parent: this.part("code"),
      text: this.memory.code ?? this.sketch.code,
      label: this.words.code,
      hintId: this.part("hint").id,
      run: () => this.perform("run"),
      changed: () => {
        const { text } = this.code;
        this.keep({ code: text === this.sketch.code ? undefined : text });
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
    root.querySelector("select")?.addEventListener("change", () => this.perform("run"));

    // Edits wait for a click, or an endless loop would come back with every reload.
    if (this.memory.code !== undefined) this.announce(this.words.restored);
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
    if (turn === this.turn) this.frame.show(html, this.sketch.title, fixedCanvasSize(draft.code));
  }

  stop(): void {
    this.turn++;
    this.frame.clear();
    this.hasFailed = false;
    this.enter("stopped");
  }

  async reset(): Promise<void> {
    this.code.text = this.sketch.code;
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
    const file = new Blob([await standaloneDocument(this.draft())], { type: "text/html" });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = `${this.sketch.id.replace("/", "-")}.html`;
    link.click();
    // Safari reads the file some time after the click.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    this.announce(`${this.words.downloaded} ${link.download}`);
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
    return { sketch: this.sketch, code: this.code.text, p5Version };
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
    remember(this.sketch.id, this.memory);
  }

  private part(name: string): HTMLElement {
    return this.root.querySelector(`[data-part="${name}"]`) as HTMLElement;
  }
}

type Action = "run" | "stop" | "reset" | "copy" | "download";
