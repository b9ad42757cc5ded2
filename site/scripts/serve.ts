import { serveSite } from "../generate/server";

/** Not the port of Vite or Astro, so that the offline copy never stands in for another project. */
const DEFAULT_PORT = 5115;

const port = Number(process.env.PORT || DEFAULT_PORT);
const { origin } = await serveSite(port).catch((error: unknown) => {
  console.warn(`Taking a free port instead of ${process.env.PORT || port}. ${String(error)}`);
  return serveSite(0);
});
console.log(`\nThe site is at ${origin}/ (Ctrl+C stops it)`);
