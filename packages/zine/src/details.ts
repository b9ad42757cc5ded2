import type { ZineOptions } from "./options";
import { readText } from "./values";

/** What a zine says about itself. All of it is plain text. */
export interface Details {
  title?: string;
  author?: string;
  description?: string;
  /** A web or mail address, never a script. */
  link?: string;
  /** The same, for the sketch's code. */
  sourceLink?: string;
}

function linkOf(written: string | undefined): string | undefined {
  if (!written) return undefined;
  // "example.com/me" is meant as a site, and "about.html" as a file beside the sketch.
  const isBareSite = /^[\w-]+(\.[\w-]+)*\.(?!html?\b)[a-z]{2,}(\/|$)/i.test(written);
  const address = isBareSite ? `https://${written}` : written;
  try {
    const base = typeof document === "undefined" ? "https://localhost/" : document.baseURI;
    const { protocol } = new URL(address, base);
    return ["https:", "http:", "mailto:"].includes(protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}

/** Checks the title, author, description and the addresses. */
export function readDetails(where: string, options: ZineOptions): Details {
  const readLink = (name: "personalUrl" | "authorUrl" | "sourceCode"): string | undefined =>
    linkOf(readText(where, name, options[name])?.trim());
  return {
    title: readText(where, "title", options.title),
    author: readText(where, "author", options.author),
    description: readText(where, "description", options.description),
    link: readLink("authorUrl") ?? readLink("personalUrl"),
    sourceLink: readLink("sourceCode"),
  };
}
