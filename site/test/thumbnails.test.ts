import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { listExamples } from "@p5-atelier/tooling/examples";
import { expect, it } from "vitest";
import { filesIn } from "../generate/files";
import { siteRoot, thumbnailFile } from "../generate/paths";

it("every example has a thumbnail", () => {
  const missing = listExamples()
    .map(({ id }) => id)
    .filter((id) => !existsSync(thumbnailFile(id)));
  expect(missing, "Run `pnpm thumbnails` to make these").toEqual([]);
});

it("every thumbnail is small, and belongs to an example", () => {
  const wanted = listExamples().map(({ id }) => thumbnailFile(id));
  for (const name of filesIn(join(siteRoot, "thumbnails"))) {
    const file = join(siteRoot, "thumbnails", name);
    expect(wanted, `${name} is left over`).toContain(file);
    expect(statSync(file).size, name).toBeLessThanOrEqual(18_000);
  }
});
