// One page of the browser, in which a sketch is run again and again.
import type { Browser, BrowserContext, CDPSession, Page } from "puppeteer-core";
import { EXIT, Failure } from "../options/failure";
import { PAGE_GLOBAL, SETTINGS_GLOBAL, type PageCalls, type RunSettings } from "../page/protocol";
import { describeError } from "./errors";

export interface TabOptions {
  readonly folder: string;
  readonly timeoutMs: number;
  /** Hears the sketch's console, and of files that did not load. */
  readonly tell: (message: string) => void;
}

/** A page keeps a little of every run, so after this many it is replaced. */
const RUNS_PER_PAGE = 50;
/** A browser also goes on without sound, a camera or a microphone. */
const HARMLESS = /^(NotAllowed|NotFound|NotReadable)Error/;
/** The command itself says what a recording's gaps mean for the file. */
const RECORDER_WARNING = /the drawing leaves out/;

export class Tab {
  /** What this run asked for and did not get. */
  readonly missing: Set<string> = new Set();
  private open?: { context: BrowserContext; page: Page; session: CDPSession };
  private runs: number = 0;
  private settingsScript?: string;
  private failure?: Failure;
  private interrupt?: (failure: Failure) => void;

  constructor(
    private readonly browser: Browser,
    private readonly options: TabOptions,
  ) {}

  /** Loads a page afresh, with nothing stored by an earlier run. */
  async visit(url: string, settings: RunSettings): Promise<void> {
    if (this.failure || this.runs >= RUNS_PER_PAGE) await this.close();
    const { page, session } = (this.open ??= await this.createPage());
    this.runs++;
    this.missing.clear();
    const source = `if (window === top) { sessionStorage.clear(); localStorage.clear(); name = ""; }
      window.${SETTINGS_GLOBAL} = ${JSON.stringify(settings)};`;
    const [{ identifier }] = await this.guard(
      Promise.all([
        page.evaluateOnNewDocument(source),
        this.settingsScript && page.removeScriptToEvaluateOnNewDocument(this.settingsScript),
        session.send("Storage.clearDataForOrigin", {
          origin: new URL(url).origin,
          storageTypes: "cookies,indexeddb",
        }),
      ]),
    );
    this.settingsScript = identifier;
    await this.guard(page.goto(url, { timeout: 0 }));
  }

  async pointAt(x: number, y: number): Promise<void> {
    await this.guard(this.open!.page.mouse.move(x, y));
  }

  /** Calls the page's script. */
  async call<Name extends keyof PageCalls>(
    name: Name,
    ...args: Parameters<PageCalls[Name]>
  ): Promise<Awaited<ReturnType<PageCalls[Name]>>> {
    const expression = `${PAGE_GLOBAL}.${name}(...${JSON.stringify(args)})`;
    const { result, exceptionDetails } = await this.guard(
      this.open!.session.send("Runtime.evaluate", {
        expression,
        awaitPromise: true,
        returnByValue: true,
      }),
    );
    if (exceptionDetails) throw new Failure(describeError(exceptionDetails, this.options.folder));
    return result.value as Awaited<ReturnType<PageCalls[Name]>>;
  }

  async close(): Promise<void> {
    const { open } = this;
    this.open = this.failure = this.settingsScript = undefined;
    this.runs = 0;
    await open?.context.close();
  }

  /** Ends what is being waited for, and all that follows in this run. */
  fail(message: string, exitCode?: number): Failure {
    const missing = [...this.missing].map((problem) => `\n  ${problem}`).join("");
    this.failure ??= new Failure(message + missing, exitCode);
    this.interrupt?.(this.failure);
    return this.failure;
  }

  timeOut(): Failure {
    const seconds = this.options.timeoutMs / 1000;
    return this.fail(
      `the sketch spent over ${seconds} s on its setup or on one frame. Look for an endless loop, or raise --timeout.`,
      EXIT.timedOut,
    );
  }

  private async guard<Result>(work: Promise<Result>): Promise<Result> {
    const timer = setTimeout(() => this.timeOut(), this.options.timeoutMs);
    const interruption = new Promise<never>((_, reject) => {
      this.interrupt = reject;
      if (this.failure) reject(this.failure);
    });
    try {
      return await Promise.race([interruption, work]);
    } catch (error) {
      throw this.failure ?? this.fail(`the page stopped: ${(error as Error).message}`);
    } finally {
      clearTimeout(timer);
    }
  }

  private async createPage(): Promise<NonNullable<Tab["open"]>> {
    const { folder, tell } = this.options;
    // Each has a context of its own, so that sketches that run side by side share no storage.
    const context = await this.browser.createBrowserContext({
      downloadBehavior: { policy: "deny" },
    });
    const page = await context.newPage();
    const session = await page.createCDPSession();
    const isCurrent = (): boolean => this.open?.page === page;
    page.on("dialog", (dialog) => void dialog.dismiss().catch(() => undefined));
    page.on(
      "error",
      () => isCurrent() && this.fail("the page crashed. It has probably run out of memory."),
    );
    session.on("Runtime.exceptionThrown", ({ exceptionDetails }) => {
      const message = describeError(exceptionDetails, folder);
      if (HARMLESS.test(exceptionDetails.exception?.description ?? "")) tell(message);
      else if (isCurrent()) this.fail(message);
    });
    session.on("Runtime.consoleAPICalled", ({ args }) => {
      const [first = "", ...rest] = args.map(
        ({ value, description }) => description ?? String(value),
      );
      // Each %c takes a style, which a terminal has no use for.
      const parts = first.split("%c");
      const message = [parts.join(""), ...rest.slice(parts.length - 1)].join(" ");
      if (!RECORDER_WARNING.test(message)) tell(message);
    });
    session.on("Log.entryAdded", ({ entry }) => {
      if (entry.source === "network" && entry.url)
        this.noteMissing(new URL(entry.url), new URL(page.url()));
    });
    await Promise.all([
      session.send("Runtime.enable"),
      session.send("Log.enable"),
      page.setBypassCSP(true),
    ]);
    return { context, page, session };
  }

  private noteMissing({ origin, host, pathname }: URL, page: URL): void {
    if (pathname === "/favicon.ico") return;
    const problem =
      origin === page.origin
        ? `${decodeURIComponent(pathname.slice(1))} is not in the sketch's folder. For files above it, use --root.`
        : `${origin}${pathname} was not loaded. Other hosts are blocked without --allow ${host}.`;
    this.missing.add(problem);
    this.options.tell(problem);
  }
}
