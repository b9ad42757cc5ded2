// The first script of a page that is being rendered.
import { VirtualClock } from "./clock";
import { ContactSheet } from "./contact-sheet";
import { Director } from "./director";
import { Film } from "./film";
import { Loads } from "./loads";
import { glanceAt, thumbnailOf } from "./pictures";
import { encodeCanvas, piecesOf, toBase64 } from "./png";
import {
  PAGE_GLOBAL,
  SETTINGS_GLOBAL,
  type PageCalls,
  type RunSettings,
  type Sheet,
} from "./protocol";
import { Recording, type Take } from "./recording";
import { Stage } from "./stage";

const settings = Reflect.get(window, SETTINGS_GLOBAL) as RunSettings;
const clock = new VirtualClock(settings.date);
const recording = settings.records ? new Recording() : undefined;
const stage = new Stage(settings, recording?.observers);
const director = new Director(clock, new Loads(), stage);
let pieces: AsyncGenerator<string>;
let film: Film;
let contactSheet: ContactSheet | undefined;

/** Ends the run, and gives the recording of its canvas. */
function finishTake(): Take | undefined {
  const take = recording?.takeOf(stage.sketch);
  take?.drawing.stop();
  if (take) clock.release();
  return take;
}

async function* printTake({ brush, drawing }: Take, sheet: Sheet): AsyncGenerator<string> {
  const { width, height, margin, dpi } = sheet;
  // Each worker takes about 100 MB.
  const options = {
    width,
    height,
    margin,
    dpi,
    workers: Math.min(3, navigator.hardwareConcurrency),
  };
  const stream = brush.streamPNG(drawing, {
    ...options,
    backing: sheet.isOpaque ? "#ffffff" : undefined,
  });
  for await (const piece of piecesOf(stream)) yield toBase64(piece);
}

const calls: PageCalls = {
  start: () => director.start(),
  advance: (frame) => director.advance(frame),
  describe: () => stage.describe(),
  glance: () => glanceAt(stage.canvas!),
  thumbnail: () => thumbnailOf(stage.canvas!),

  async judgeRecording() {
    const take = finishTake();
    if (!take || (stage.describe()!.isWebGl && take.drawing.leftOut.length > 0)) return undefined;
    const picture = await createImageBitmap(await take.brush.toPNG(take.drawing, { workers: 0 }));
    return {
      glance: glanceAt(picture),
      isSharp: !take.hasLayers && take.drawing.leftOut.length === 0,
    };
  },

  openPicture(sheet, source) {
    pieces =
      source === "canvas" ? encodeCanvas(stage.canvas!, sheet) : printTake(finishTake()!, sheet);
  },

  read: async () => (await pieces.next()).value as string | undefined,

  plot(options) {
    const take = finishTake();
    if (!take) return undefined;
    const { svg, lines } = take.brush.toSVG(take.drawing, options);
    return { svg, lines, leftOut: take.drawing.leftOut };
  },

  openFilm: (options) => (film = new Film(options)).open(),
  addFrame: () => film.add(stage.canvas!),
  closeFilm() {
    clock.release();
    return film.close();
  },

  async addToContactSheet(count, cells) {
    for (const [index, label, url] of cells) {
      const picture = await createImageBitmap(await (await fetch(url)).blob());
      contactSheet ??= new ContactSheet(count, picture);
      contactSheet.add(index, label, picture);
      picture.close();
    }
    stage.chosen = contactSheet?.context.canvas;
  },
};

Object.defineProperty(window, PAGE_GLOBAL, { value: calls });
