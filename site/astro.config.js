// Run through `pnpm site`, which first gathers the workspace into output/ and src/content/.
import { readFileSync } from "node:fs";
import starlight from "@astrojs/starlight";
import { defineConfig, passthroughImageService } from "astro/config";
import { LOCALES } from "./src/locales";

const { sidebar } = JSON.parse(readFileSync("output/catalog.json", "utf8"));

const base = readFileSync("output/base.txt", "utf8");

/** Pages are written as if the site lay at the root of its host. */
function linksUnderBase() {
  const visit = (node) => {
    for (const name of ["href", "src"]) {
      const url = node.properties?.[name];
      if (/^\/(?!\/)/.test(url)) node.properties[name] = base + url.slice(1);
    }
    node.children?.forEach(visit);
  };
  return visit;
}

/** Lets the keyboard scroll a table that is wider than the page. */
function focusableTables() {
  const visit = (node) => {
    if (node.tagName === "table") node.properties.tabIndex = 0;
    else node.children?.forEach(visit);
  };
  return visit;
}

const IDLE_WITH_DEADLINE = `{
  const request = window.requestIdleCallback;
  if (request) window.requestIdleCallback = (callback, options) => request(callback, { timeout: 500, ...options });
}`;

export default defineConfig({
  base,
  vite: { define: { SITE_BASE: JSON.stringify(base.slice(0, -1)) } },
  publicDir: "output/public",
  trailingSlash: "always",
  image: { service: passthroughImageService() },
  markdown: { smartypants: false, rehypePlugins: [focusableTables, linksUnderBase] },
  integrations: [
    starlight({
      title: "p5-atelier",
      description: "Small, typed add-ons for p5.js: brushes, palettes, zines, cameras and more.",
      logo: { src: "./src/logo.svg" },
      defaultLocale: "root",
      locales: LOCALES,
      sidebar,
      disable404Route: true,
      // The search box is made when the page is idle, which a busy page may never be.
      head: [{ tag: "script", content: IDLE_WITH_DEADLINE }],
      // Favours a short page that is about a word over a long guide that mentions it.
      pagefind: { ranking: { pageLength: 0.75, termFrequency: 1, termSaturation: 1.4 } },
      customCss: ["./src/styles/theme.css", "./src/styles/docs.css", "./src/styles/calls.css"],
      components: {
        Footer: "./src/components/Footer.astro",
        Hero: "./src/components/Hero.astro",
        SocialIcons: "./src/components/Menu.astro",
      },
      expressiveCode: {
        styleOverrides: {
          borderColor: "var(--sl-color-hairline-light)",
          borderRadius: "0.4rem",
          frames: { frameBoxShadowCssValue: "none" },
        },
      },
    }),
  ],
});
