import { afterEach, expect, it, vi } from "vitest";
import { createManualClock, createPerf } from "../src/index";
import LatencyMonitor from "../src/latency-monitor";

afterEach(() => vi.unstubAllGlobals());

it("monitors run beside a document that has only a few fields", () => {
  vi.stubGlobal("document", { hidden: false });
  const clock = createManualClock();
  new LatencyMonitor().stop();
  const perf = createPerf({ clock });
  perf.beginFrame();
  clock.work(5);
  perf.endFrame();
  expect(perf.report().drawMs.p50).toBe(5);
});
