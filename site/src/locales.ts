import { withBase } from "./catalog";

/** Starlight's locales. English has no prefix, and stands in for any page that another lacks. */
export const LOCALES = {
  root: { label: "English", lang: "en" },
  es: { label: "Español", lang: "es" },
};

/** A route for each locale, for the `getStaticPaths` of pages under `[...locale]`. */
export function localePaths(): { params: { locale?: string } }[] {
  return Object.keys(LOCALES).map((key) => ({
    params: { locale: key === "root" ? undefined : key },
  }));
}

/** The address of a page in a locale. */
export function localise(path: string, locale?: string): string {
  return withBase(locale ? `/${locale}${path}` : path);
}
