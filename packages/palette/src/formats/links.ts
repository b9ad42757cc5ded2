// Palette sites whose links spell out their colours. Nothing is fetched.
import { parseHexColor } from "../color/parse";
import { roundToBytes } from "../color/spaces";
import type { Entry } from "../types";
import { areChannels } from "./channels";
import { refuse } from "./refusal";

/** For `loadPalette`, to which any other link is a file's address. */
export const PALETTE_SITE =
  /^(?:https?:\/\/)?(?:www\.)?(?:(?:coolors|colorhunt|colorkit)\.co|(?:poolors|huemint|realtimecolors|colorpeek|color\.adobe)\.com|colordesigner\.io|mycolor\.space)\//i;

const RUN = /(?<![\da-z-])[\da-f]{6}(?:[-,_+]#?[\da-f]{6})+(?![\da-z]|-[\da-f]{1,5}(?![\da-z]))/i;

function hexesIn(link: string): string[] | undefined {
  const hunted = /colorhunt\.co\/palette\/((?:[\da-f]{6}){2,})(?![\da-z])/i.exec(link);
  if (hunted) return hunted[1].match(/.{6}/g)!;
  return (
    (
      RUN.exec(link)?.[0] ?? /[?&#](?:hex|colou?r)=#?[\da-f]{6}\b/i.exec(link)?.[0].slice(-6)
    )?.match(/[\da-f]{6}/gi) ?? undefined
  );
}

/** The colours in a link, if it has any. */
function colorsInLink(typed: string): Entry[] | undefined {
  const link = typed.replace(/%23/g, "#").replace(/%2c/gi, ",");
  const shares = /[?&]rgbvalues=([\d.,e-]+)/i.exec(link)?.[1].split(",").map(Number);
  if (shares && shares.length % 3 === 0) {
    const colors = Array.from({ length: shares.length / 3 }, (_, index) =>
      shares.slice(3 * index, 3 * index + 3),
    );
    if (colors.every((color) => areChannels(color) && Math.max(...color) <= 1)) {
      return colors.map(([red, green, blue]) => ({ rgba: roundToBytes([red, green, blue, 1]) }));
    }
  }
  return hexesIn(link)?.map((digits) => ({ rgba: parseHexColor(digits)! }));
}

/** Reads the one link among these that holds colours. */
export function readLinks(links: readonly string[]): Entry[] {
  const palettes = links.map(colorsInLink).filter((entries) => entries !== undefined);
  if (palettes.length > 1) refuse("there are several links here. Give one palette at a time.");
  if (palettes.length > 0) return palettes[0];
  return PALETTE_SITE.test(links[0])
    ? refuse("the link should end in its colours, as coolors.co/264653-2a9d8f does.")
    : refuse(
        "this is a link, and it does not spell out its colours. Open a file's link with loadPalette. From a page, copy the colours.",
      );
}
