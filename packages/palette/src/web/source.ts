import { parseColor } from "../color/parse";
import { COOLORS_LINK } from "../formats/coolors";
import { PALETTE_SITE } from "../formats/links";

const LOSPEC_LINK =
  /^(?:https?:\/\/)?(?:www\.)?lospec\.com\/palette-list\/([\w-]+)(?:\.\w+)?\/?(?:[?#]|$)/i;
/** Colours spelled out: marked ones, or a list of bare ones. A lone `facade` may be a name. */
const COLORS =
  /^(#|\[|(rgba?|hsla?|oklch)\(|[\da-f]{6}([\da-f]{2})?[\s,;-]+#?[\da-f]{6}|[\da-f]{3}([\s-]+[\da-f]{3}){2,}$)/i;
const ADDRESS = /\/|^(data|blob):|\.[a-z][a-z\d]{1,9}([?#]|$)/i;

/** What a string given to `loadPalette` stands for. */
export type Source = { text: string } | { address: string } | { lospecSlug: string };

/** Lospec's addresses hold a palette's name in lower case, with hyphens between its words. */
function slugOf(name: string): string {
  const plain = name.normalize("NFKD").replace(/[\p{M}'’.]/gu, "");
  return (plain.toLowerCase().match(/[a-z\d]+/g) ?? []).join("-");
}

export function classifySource(typed: string): Source {
  const text = typed.trim();
  // A file's content, given by mistake or on purpose, is not sent anywhere.
  if (COOLORS_LINK.test(text) || PALETTE_SITE.test(text) || text.includes("\n")) return { text };
  const linked = LOSPEC_LINK.exec(text)?.[1];
  if (linked) return { lospecSlug: linked.toLowerCase() };
  if (COLORS.test(text) && !/\.[a-z]+$/i.test(text)) return { text };
  if (ADDRESS.test(text)) return { address: text };
  if (text.includes(",") && text.split(",").every(parseColor)) return { text };
  const lospecSlug = slugOf(text);
  return lospecSlug ? { lospecSlug } : { text };
}
