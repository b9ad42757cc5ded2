import type { Harness } from "@p5-atelier/tooling";
import { openStand } from "./stand";

/** Counts the GL objects made and not deleted from now on. */
const COUNT_OBJECTS = `
  window.liveObjects = 0;
  for (const name of Object.getOwnPropertyNames(WebGL2RenderingContext.prototype)) {
    if (!/^(create|delete)/.test(name)) continue;
    const method = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      if (args[0] !== null) liveObjects += name.startsWith("create") ? 1 : -1;
      return method.apply(this, args);
    };
  }`;

/** Time against the number of strokes. */
export async function strokeGrowth(harness: Harness): Promise<void> {
  console.log("\n| Scene | Once | 10 times | 100 times |\n| --- | --: | --: | --: |");
  for (const scene of ["pencil", "colours"]) {
    const stand = await openStand(harness, "ours", `scenes/${scene}`);
    await stand.draw(1, 3);
    const times: string[] = [];
    for (const repeats of [1, 10, 100]) times.push((await stand.draw(1, repeats)).total.toFixed(0));
    console.log(`| ${scene} | ${times.join(" | ")} |`);
    await harness.closePages();
  }
}

/** Memory over a long animation. */
export async function memoryGrowth(harness: Harness): Promise<void> {
  console.log(
    "\n| Frame | Heap, MB | Array buffers, MB | New GL objects |\n| --: | --: | --: | --: |",
  );
  const stand = await openStand(harness, "ours", "scenes/animation");
  const session = await stand.page.context().newCDPSession(stand.page);
  await stand.page.evaluate(COUNT_OBJECTS);
  for (let frame = 1; frame <= 1100; frame++) {
    await stand.draw();
    if (frame % 500 !== 100) continue;
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    const megabytes = [usedSize, backingStorageSize].map((bytes) => (bytes / 1e6).toFixed(2));
    const objects = await stand.page.evaluate<number>("liveObjects");
    console.log(`| ${frame} | ${megabytes.join(" | ")} | ${objects} |`);
  }
  await harness.closePages();
}
