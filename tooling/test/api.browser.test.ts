import { expect, it } from "vitest";
import { listBundleNames } from "../src/api/bundles";
import { reportedBundleNames } from "../src/api/report";
import { useHarness } from "../src/testing";

const harness = useHarness();

it("the script bundles keep their released names, and `pnpm api` has recorded the rest", async () => {
  const [built, reported] = [await listBundleNames(harness), reportedBundleNames()];
  expect({
    lost: reported.filter((name) => !built.includes(name)),
    unrecorded: built.filter((name) => !reported.includes(name)),
  }).toEqual({ lost: [], unrecorded: [] });
}, 300_000);
