import type { DOWNLOADS } from "../export/downloads";
import type { Book } from "../export/job";
import type { PdfOptions, ViewName } from "../options";
import type { KeptPages } from "../pages/kept-pages";
import type { PageLocator } from "../pages/pointer";
import { canvasOf, createSurface, removeSurface, type Host } from "../sketch/surface";
import { messageOf } from "../values";
import { canvasView } from "./canvas-view";
import { freeId, html } from "./dom";
import { DownloadBar, type Action } from "./download-bar";
import { Heading } from "./heading";
import { inksView } from "./inks-view";
import { keptPagesView, paintedPagesView } from "./pages-view";
import { readerView } from "./reader-view";
import { sheetView } from "./sheet-view";
import { SizeNote } from "./size-note";
import { accentStyles, STYLES } from "./styles";
import { createTabs } from "./tabs";
import type { View, ViewContext } from "./view";

const TAB_LABELS: Record<ViewName, string> = {
  pages: "Pages",
  reader: "Read",
  sheet: "Print & fold",
  inks: "Inks",
};

/** A PDF for the screen needs nothing to trim by. */
const PLAIN: PdfOptions = { bleed: false, cropMarks: false, registrationMarks: false };

/** The zine that a preview shows. */
export interface Previewed extends Book {
  readonly kept?: KeptPages;
  download(where: string, kind: keyof typeof DOWNLOADS, options: PdfOptions): Promise<void>;
}

/** Where the sketch keeps its canvas, or would keep it after `noCanvas()`. */
function homeOf(sketch: Host): HTMLElement {
  const parent = canvasOf(sketch).parentElement;
  if (parent) return parent;
  const probe = createSurface(sketch, { width: 1, height: 1 }, 1);
  const home = canvasOf(probe).parentElement ?? document.body;
  removeSurface(probe);
  return home;
}

function actionsOf(zine: Previewed, choices: PdfOptions): Action[] {
  const { imageFormat, print } = zine.settings;
  const plates: Action = {
    label: "ink plates",
    attributes: freeId("download-plates"),
    run: () => zine.download("Plates", "plates", choices),
  };
  return [
    {
      label: `download .${imageFormat}`,
      attributes: freeId("download-jpg"),
      run: () => zine.download("Images", "images", {}),
    },
    {
      label: "reading .pdf",
      attributes: { ...freeId("download-reading"), title: "One page after another, for screens" },
      run: () => zine.download("PDF", "pdf", { order: "reading", ...PLAIN }),
    },
    ...(print.inks.length > 0 ? [plates] : []),
    {
      label: "download .pdf",
      attributes: {
        ...freeId("download-pdf"),
        class: "zine-primary",
        title: "Sheets to print and fold",
      },
      run: () => zine.download("PDF", "pdf", choices),
    },
  ];
}

/** Everything that a zine adds to the page, inside one element. */
export class Preview {
  readonly element: HTMLElement;
  readonly bar: DownloadBar;
  readonly locator: PageLocator;
  readonly #zine: Previewed;
  readonly #mainCanvas: HTMLCanvasElement;
  readonly #heading = new Heading();
  readonly #sizeNote: SizeNote;
  readonly #views: View[];
  readonly #resizes = new ResizeObserver(() => this.update());
  /** The views being painted, and whether each has been asked again since. */
  readonly #painting = new Map<View, boolean>();
  #open?: View;

  constructor(sketch: Host, zine: Previewed) {
    this.#zine = zine;
    this.#mainCanvas = canvasOf(sketch);
    const { settings, source, kept } = zine;
    const container = settings.container ?? homeOf(sketch);
    const isAlone = settings.isDropIn || !canvasOf(sketch).isConnected;
    const fillsPage = isAlone && container.matches("body, body > main");
    const context: ViewContext = { settings, source, choices: {}, update: () => this.update() };
    this.#sizeNote = new SizeNote(context);
    this.#sizeNote.update();
    this.bar = new DownloadBar(actionsOf(zine, context.choices));

    const stack =
      kept && settings.preview === "canvas" ? canvasView(context, sketch, kept.all) : undefined;
    this.locator = {
      locate: stack?.locate ?? ((page) => canvasOf(page).getBoundingClientRect()),
      claimTouch: (page) => (stack?.canvas ?? canvasOf(page))?.classList.add("zine-touched"),
    };
    const views: Partial<Record<ViewName, View>> = {
      pages: stack ?? (kept ? keptPagesView(context, kept.all) : paintedPagesView(context)),
      reader: readerView(context),
      sheet: sheetView(context),
      ...(settings.print.inks.length > 0 && { inks: inksView(context) }),
    };
    const names = Object.keys(views) as ViewName[];
    this.#views = Object.values(views);
    const panels = this.#views.map(({ element }, index) => ({
      label: TAB_LABELS[names[index]],
      element,
    }));
    const tabs = createTabs(panels, names.indexOf(settings.view), (index) => {
      this.#open = this.#views[index];
      // The first tab waits for the size observer, by when `setup()` has usually finished.
      if (this.element) this.update();
    });

    const { title, author, description, source: sourceLink } = this.#heading;
    this.element = html(
      "div",
      { class: `zine-root${fillsPage ? " zine-whole-page" : ""}` },
      html("style", {}, STYLES),
      html("header", {}, html("div", {}, title, author), tabs),
      this.#sizeNote.element,
      html(
        "div",
        { ...freeId("myCanvas"), class: "zine-views" },
        ...panels.map(({ element }) => element),
      ),
      html("footer", {}, description, sourceLink),
      this.bar.element,
    );
    const styles = {
      "--ground": settings.background,
      ...(settings.accent && accentStyles(settings.accent)),
    };
    for (const [name, value] of Object.entries(styles)) this.element.style.setProperty(name, value);
    this.showDetails();
    container.append(this.element);
    this.#resizes.observe(this.element);
  }

  showDetails(): void {
    const { details, isDropIn } = this.#zine.settings;
    this.#heading.show(details, isDropIn);
  }

  /** Brings the open tab up to date. */
  update(): void {
    const view = this.#open;
    if (!view) return;
    if (this.#painting.has(view)) this.#painting.set(view, true);
    else void this.#paint(view);
  }

  dispose(): void {
    this.#open = undefined;
    this.#resizes.disconnect();
    this.bar.cancel();
    for (const view of this.#views) view.remove?.();
    // The main canvas may be on show in here, and says where the next preview belongs.
    if (this.element.contains(this.#mainCanvas)) this.element.before(this.#mainCanvas);
    this.element.remove();
  }

  async #paint(view: View): Promise<void> {
    do {
      this.#painting.set(view, false);
      try {
        this.#sizeNote.update();
        await view.paint();
      } catch (error) {
        if (this.#open) this.bar.notify(messageOf(error));
      }
    } while (this.#painting.get(view) && view === this.#open);
    this.#painting.delete(view);
  }
}
