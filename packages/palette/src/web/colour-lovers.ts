import { requireName, requireNumber, type OptionNames } from "@p5-atelier/core";
import { fieldsOfJson, readJsonColors, textOrNothing } from "../formats/json";
import { runReader } from "../formats/read";
import type { PaletteData, RandomSource } from "../types";
import { failUnexpected, type Call } from "./failures";
import { requestJsonp } from "./jsonp";
import { mergeServices, serviceUrl, type PaletteServices, type Services } from "./services";

const WHERE = "loadColourLoversPalette";
const LISTS = ["top", "new", "random"] as const;
const LIST_DEPTH = 50;

/** Which COLOURlovers palette to load. By default, one of the top 50 at random. */
export interface ColourLoversOptions extends Pick<PaletteServices, "colourLovers" | "timeoutMs"> {
  list?: (typeof LISTS)[number];
  /** The number of one palette, from its page's address. */
  id?: number;
}

export const COLOUR_LOVERS_OPTIONS: OptionNames<ColourLoversOptions> = {
  list: true,
  id: true,
  colourLovers: true,
  timeoutMs: true,
};

/** Checks `options` and describes the request. */
export function colourLoversCall(
  options: ColourLoversOptions,
  services: Services,
  random: RandomSource,
): Call {
  const { colourLovers, timeoutMs } = mergeServices(WHERE, services, options);
  const { list = "top", id } = options;
  requireName(WHERE, "list", list, LISTS);
  if (id !== undefined) requireNumber(WHERE, "id", id, { min: 0, integer: true });
  const path = id === undefined ? `palettes/${list}` : `palette/${id}`;
  const url = serviceUrl(WHERE, colourLovers, path);
  url.searchParams.set("format", "json");
  if (id === undefined && list !== "random") {
    url.searchParams.set("numResults", "1");
    url.searchParams.set("resultOffset", String(Math.floor(random() * LIST_DEPTH)));
  }
  const advice = 'COLOURlovers often turns sketches away; try loadPalette("a Lospec name").';
  return { where: WHERE, url, timeoutMs, advice };
}

export async function fetchColourLovers(call: Call, cancel: AbortSignal): Promise<PaletteData> {
  const reply = await requestJsonp(call, "jsonCallback", cancel);
  if (!Array.isArray(reply)) failUnexpected(call);
  const { title, userName, colors = [] } = fieldsOfJson(reply[0]);
  return runReader(`${WHERE}: the reply`, () => ({
    name: textOrNothing(title),
    author: textOrNothing(userName),
    entries: readJsonColors(colors),
  }));
}
