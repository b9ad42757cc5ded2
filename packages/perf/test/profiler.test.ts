/* eslint @typescript-eslint/no-unused-vars: ["error", { "ignoreUsingDeclarations": true }] */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { createManualClock, createPerf } from "../src/index";
import { stubPage } from "./page";

afterEach(() => vi.unstubAllGlobals());

function start(options = {}) {
  const clock = createManualClock();
  const perf = createPerf({ clock, headless: true, ...options });
  const frame = (intervalMs, work = () => {}) => {
    const startMs = clock.now();
    perf.beginFrame();
    work();
    perf.endFrame();
    clock.advance(intervalMs - (clock.now() - startMs));
  };
  const frames = (count, intervalMs, work) => {
    for (let i = 0; i < count; i++) frame(intervalMs, work);
  };
  const scopes = () => Object.fromEntries(perf.report().scopes.map((it) => [it.path, it]));
  return { clock, perf, frame, frames, scopes };
}

describe("frames", () => {
  it("gives exact statistics of the times 1 to 100", () => {
    const { clock, perf, frame } = start();
    for (let i = 1; i <= 100; i++) frame(200, () => clock.work(((i * 37) % 100) + 1));
    const expected = { last: 1, mean: 50.5, min: 1, max: 100, p50: 50, p95: 95, p99: 99 };
    expect(perf.report().drawMs).toEqual(expected);
    expect(perf.fps).toBe(5);
  });

  it("gives as each percentile the least recent value that covers that share", () => {
    const times = fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 1, maxLength: 80 });
    const property = fc.property(times, fc.integer({ min: 1, max: 40 }), (all, history) => {
      const { clock, perf, frame } = start({ history });
      for (const ms of all) frame(50, () => clock.work(ms));
      const kept = all.slice(-history);
      for (const percent of [50, 95, 99]) {
        const covers = (limit) =>
          kept.filter((ms) => ms <= limit).length * 100 >= percent * kept.length;
        expect(perf.report().drawMs[`p${percent}`]).toBe(Math.min(...kept.filter(covers)));
      }
      expect(perf.toJSON().history.drawMs).toEqual(kept);
    });
    fc.assert(property, { numRuns: 40 });
  });

  it.each([
    ["60 Hz", undefined, 1000 / 60, [50, 33.4], 3],
    ["240 Hz", undefined, 1000 / 240, [12.5], 2],
    ["a target of 24 on 60 Hz", 24, 1000 / 30, [50, 50, 125], 2],
    ["a target of 1000 on 60 Hz", 1000, 1000 / 60, [], 0],
  ])("counts dropped frames at %s", (_name, targetFps, steadyMs, slowMs, dropped) => {
    const { perf, frame, frames } = start({ targetFps });
    frames(70, steadyMs);
    for (const ms of [...slowMs, steadyMs]) frame(ms);
    expect(perf.report().droppedFrames).toBe(dropped);
  });

  it("keeps a hidden tab and a pause out of the figures", () => {
    const page = stubPage();
    const { clock, perf, frames } = start();
    frames(20, 16);
    page.setHidden(true);
    clock.work(60_000);
    frames(3, 1000);
    page.setHidden(false);
    frames(20, 16);
    perf.interrupt();
    clock.advance(5000);
    expect(perf.fps).toBe(0);
    frames(2, 16);
    expect(perf.report()).toMatchObject({
      droppedFrames: 0,
      frameMs: { max: 16 },
      latencyMs: { max: 0 },
    });
    perf.stop();
    expect([clock.pending, page.listeners.size]).toEqual([0, 0]);
  });

  it("follows a clock's own frames when asked", () => {
    const { clock, perf } = start({ auto: true });
    for (let i = 0; i < 10; i++) clock.frame(20);
    expect(perf.report()).toMatchObject({ frames: 10, fps: 50, drawMs: null });
  });

  it("reports what Node cannot measure as null", () => {
    const report = start().perf.report();
    expect(report).toMatchObject({
      fps: null,
      gpuMs: null,
      gl: null,
      longFrames: null,
      functions: null,
    });
    expect(report.heap.usedBytes).toBeGreaterThan(1e6);
  });
});

describe("scopes", () => {
  it("nest alike as begin and end, a callback and using", () => {
    const { clock, perf, frames, scopes } = start();
    frames(4, 20, () => {
      perf.begin("outer");
      clock.work(1);
      for (const ms of [2, 4]) expect(perf.measure("call", () => (clock.work(ms), ms))).toBe(ms);
      {
        using _ = perf.scope("block");
        clock.work(3);
      }
      perf.end("outer");
    });
    expect(scopes()).toMatchObject({
      outer: { frameMs: 10, selfMs: 1, calls: 4, depth: 0 },
      "outer/call": { frameMs: 6, calls: 8, totalMs: 24, meanMs: 3, minMs: 2, maxMs: 4, depth: 1 },
      "outer/block": { frameMs: 3 },
    });
  });

  it("average over frames in which they did not run", () => {
    const { clock, perf, frame, frames, scopes } = start();
    frames(3, 20);
    frame(20, () => perf.measure("rare", () => clock.work(8)));
    expect(scopes().rare).toMatchObject({ frameMs: 2, meanMs: 8 });
  });

  it("overlap and nest across await", async () => {
    const { clock, perf, scopes } = start();
    const loading = perf.measure("load", async (scope) => {
      await null;
      scope.measure("parse", () => clock.work(5));
      return 7;
    });
    {
      await using span = perf.span("save");
      expect(await loading).toBe(7);
      await using _ = span.span("write");
      clock.work(2);
    }
    expect(scopes()).toMatchObject({
      load: { totalMs: 5, async: true },
      "load/parse": { totalMs: 5, async: false },
      save: { totalMs: 7 },
      "save/write": { totalMs: 2 },
    });
  });

  it("record work that throws or rejects, and pass its error on", async () => {
    const { perf, frame, scopes } = start();
    const broken = () => {
      perf.begin("inner");
      throw new Error("mine");
    };
    expect(() => perf.measure("sync", broken)).toThrow("mine");
    await expect(perf.measure("async", () => Promise.reject(new Error("mine")))).rejects.toThrow(
      "mine",
    );
    frame(16);
    expect(scopes()).toMatchObject({ sync: { calls: 1 }, async: { calls: 1 } });
  });

  it("say what is unbalanced, and go on working", () => {
    const { perf, frame, scopes } = start();
    expect(() => perf.end("a")).toThrow('perf.end: cannot end "a", as none is open');
    expect(() => perf.endFrame()).toThrow("Call beginFrame() first");
    perf.begin("a");
    perf.begin("b");
    expect(() => perf.end("a")).toThrow('cannot end "a" while "b" is open');
    perf.end("b");
    expect(() => frame(16)).toThrow('the scope "a" was still open when the frame ended');
    expect(() => perf.measure("c", () => perf.begin("d"))).toThrow('"c" left "d" open');
    frame(16, () => perf.measure("e", () => {}));
    expect(scopes().e.calls).toBe(1);
  });

  it("can end after the profiler is stopped inside them", () => {
    const { clock, perf, scopes } = start({ auto: true });
    clock.frame(16);
    perf.measure("last", () => perf.stop());
    expect(scopes().last.calls).toBe(1);
  });

  it("refuse to grow without end", () => {
    const { perf } = start();
    const repeat = (action) => () => Array.from({ length: 3000 }, (_, i) => action(i));
    expect(repeat((i) => perf.measure(`item ${i}`, () => {}))).toThrow("over 2000 scopes");
    const deep = start().perf;
    expect(repeat(() => deep.begin("x"))).toThrow('Is end("x") missing?');
  });
});

describe("budgets, publishing and export", () => {
  it("raises an alarm once on crossing and once on recovery", () => {
    const told = [];
    const budgets = { fps: 30, drawMs: 5, gpuMs: 1, scopes: { ink: 7 } };
    const onAlarm = ({ name, active }) => told.push(`${name} ${active}`);
    const { clock, perf, frames } = start({ budgets, onAlarm });
    const run = (ms) => frames(100, 20, () => perf.measure("ink", () => clock.work(ms)));
    run(5);
    expect(told).toEqual([]);
    run(8);
    expect(perf.report().alarms[0]).toEqual({ name: "drawMs", value: 8, limit: 5, active: true });
    run(1);
    expect(told.sort()).toEqual([
      "drawMs false",
      "drawMs true",
      "scopes.ink false",
      "scopes.ink true",
    ]);
    frames(40, 50);
    expect(told.at(-1)).toBe("fps true");
  });

  it("publishes at its interval until stopped", () => {
    const times = [];
    const onPublish = (report) => times.push(report.elapsedMs);
    const { clock, perf } = start({ onPublish, publishIntervalMs: 400 });
    clock.advance(1300);
    perf.stop();
    clock.advance(1000);
    expect(times).toEqual([400, 800, 1200]);
  });

  it("writes version 1 of the stored report, and a Chrome trace", () => {
    const { clock, perf, frames } = start();
    frames(2, 20, () => perf.measure("ink", () => clock.work(4)));
    const fixture = JSON.parse(
      readFileSync(new URL("fixtures/report-v1.json", import.meta.url), "utf8"),
    );
    expect({ ...JSON.parse(JSON.stringify(perf)), heap: null }).toMatchObject(fixture);
    const span = perf.span("load");
    clock.work(3);
    span.end();
    const events = perf
      .toTrace()
      .traceEvents.map(({ name, ph, ts, dur, args }) => [name, ph, ts, dur ?? args?.value]);
    expect(events).toEqual([
      ["draw", "X", 0, 4000],
      ["ink", "X", 0, 4000],
      ["frame ms", "C", 20_000, 20],
      ["draw", "X", 20_000, 4000],
      ["ink", "X", 20_000, 4000],
      ["load", "b", 40_000, undefined],
      ["load", "e", 43_000, undefined],
    ]);
    perf.reset();
    expect(perf.report()).toMatchObject({ frames: 0, drawMs: null, elapsedMs: 0 });
    expect(perf.toTrace().traceEvents).toEqual([]);
  });

  it.each([
    [{ headles: true }, 'Did you mean "headless"?'],
    [{ history: NaN }, "history must be a whole number"],
    [{ budgets: { drawms: 4 } }, 'Did you mean "drawMs"?'],
    [{ budgets: { scopes: { ink: "4" } } }, "budgets.scopes.ink must be"],
    [{ gl: {} }, "needs a WebGL context"],
    [{ onPublish: 3 }, "onPublish must be a function"],
  ])("refuses %j and starts nothing", (options, message) => {
    const clock = createManualClock();
    expect(() => createPerf({ clock, ...options })).toThrow(message);
    expect(clock.pending).toBe(0);
  });
});
