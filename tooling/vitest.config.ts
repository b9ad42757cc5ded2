import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { inlineWorkerForVite } from "./src/inline-worker";
import { workspaceRoot } from "./src/workspace";

/** Vitest starts large files first. These are small and slow, and would be left to run alone. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlow = ({ moduleId }: TestSpecification): number =>
      Number(/(examples|readmes|site|snippets)\.browser/.test(moduleId));
    return (await super.sort(files)).sort((first, second) => isSlow(second) - isSlow(first));
  }
}

function filesEnding(ending: string): string[] {
  return ["packages/*", "site", "tooling"].map((folder) => `${folder}/test/**/*.${ending}`);
}

export default defineConfig({
  root: workspaceRoot,
  plugins: [inlineWorkerForVite],
  resolve: {
    // Node tests run against the source; browser tests load the built bundles.
    alias: [
      {
        find: /^@p5-atelier\/(?!tooling)([\w-]+)$/,
        replacement: join(workspaceRoot, "packages/$1/src/index.ts"),
      },
    ],
  },
  test: {
    projects: [
      // Their state is in the browser, so they can share a worker, which loads Playwright once.
      {
        extends: true,
        test: { name: "browser", include: filesEnding("browser.test.ts"), isolate: false },
      },
      {
        extends: true,
        test: {
          name: "node",
          include: filesEnding("test.ts"),
          exclude: filesEnding("browser.test.ts"),
        },
      },
    ],
    setupFiles: [join(workspaceRoot, "tooling/src/test-setup.ts")],
    // Software WebGL on a small, busy machine is slow. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
  },
});
