import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { inlineWorkerForVite } from "./src/inline-worker";
import { workspaceRoot } from "./src/workspace";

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
    include: ["packages/*/test/**/*.test.ts", "{site,tooling}/test/**/*.test.ts"],
    setupFiles: [join(workspaceRoot, "tooling/src/test-setup.ts")],
    // Software WebGL on a small, busy machine is slow. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
