import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const root = fileURLToPath(new URL("..", import.meta.url));

/** The siblings that a package may import besides core. */
const allowedSiblings = {
  easycam: ["vector-array"],
  holoplay: ["vector-array"],
  atelier: ["*"],
  cli: ["brush"],
};

/** Keeps dependencies pointing at core, and p5 itself out of every bundle. */
function importRule(name, folder = "", restrictions = []) {
  const allowed = ["core", ...(allowedSiblings[name] ?? [])];
  const siblings = {
    group: ["@p5-atelier/*", ...allowed.map((sibling) => `!@p5-atelier/${sibling}`)],
    message: "Packages depend on core, and meet each other through p5's own types.",
  };
  const siblingSource = { regex: "^(\\.\\./)+[^./]+/(src|dist)(/|$)", message: siblings.message };
  const p5 = { name: "p5", allowTypeImports: true, message: "p5 is optional: import types only." };
  return {
    files: [`packages/${name}/src/${folder}**/*.ts`],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { paths: [p5], patterns: [siblings, siblingSource, ...restrictions] },
      ],
    },
  };
}

/** From the bottom up. The entries, which lie directly in `src/`, are above them all. */
const BRUSH_STOREYS = ["engine", "api", "hosts", "extras"];

/** Lets one of the brush's storeys import only from itself and those below it. */
function storeyRules(storey, level) {
  const above = BRUSH_STOREYS.slice(level + 1);
  const entries = readdirSync(`${root}/packages/brush/src`).filter((file) => file.endsWith(".ts"));
  const files = entries.map((file) => file.replace(".ts", "")).join("|");
  const message = `The brush's ${storey}/ may import only from the storeys below it.`;
  // An entry shares its name with a file of the API, so the number of steps up matters.
  return [0, 1, 2].map((depth) => {
    const toSource = `^(\\.\\./){${depth + 1},}`;
    const regex = `${toSource}((${["src", ...above].join("|")})(/|$)|(${files})$)`;
    return importRule("brush", `${storey}/${"*/".repeat(depth)}`, [{ regex, message }]);
  });
}

export default typescript.config(
  // The site's content config imports a module that exists only inside Astro.
  {
    ignores: [
      "api/",
      "**/dist/",
      "**/output/",
      "**/.turbo/",
      "**/.astro/",
      "site/src/content.config.ts",
    ],
  },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir: root } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
    },
  },
  ...readdirSync(`${root}/packages`).map((name) => importRule(name)),
  ...BRUSH_STOREYS.flatMap(storeyRules),
  {
    // Tests pass wrong types on purpose, and AssemblyScript has a type system of its own.
    files: ["**/test/**/*.ts", "**/assembly/**/*.ts", "**/fixtures/**/*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
  {
    // Sketches share one global scope with p5 and the script bundles. Browser tests run them all.
    files: ["packages/*/{examples,templates,bench,test}/**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      "no-undef": "off",
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-unused-vars": ["error", { vars: "local" }],
    },
  },
);
