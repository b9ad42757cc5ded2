import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export default {
  ...JSON.parse(readFileSync(new URL("../.prettierrc.json", import.meta.url), "utf8")),
  plugins: [fileURLToPath(import.meta.resolve("prettier-plugin-astro"))],
};
