/* eslint @typescript-eslint/no-unused-vars: ["error", { "ignoreUsingDeclarations": true }] */
import { afterEach, describe, expect, it, vi } from "vitest";
import {
  AnimationLoop,
  AnimationLoopTemplate,
  makeAnimationLoop,
  Stats,
  Timeline,
} from "../src/animation-loop";
import { createBlocks } from "../src/block";
import FrameTicker from "../src/frame-ticker";
import { createManualClock } from "../src/index";
import LatencyMonitor from "../src/latency-monitor";
import { Permon } from "../src/permon";
import { rStats, threeStats } from "../src/rstats";
import { stubPage } from "./page";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("FrameTicker", () => {
  function start(maxFPS, minFPS) {
    const clock = createManualClock();
    const ticker = new FrameTicker(maxFPS, minFPS, false, clock);
    const ticks = [];
    const frames = [];
    ticker.onTick.add((...args) => ticks.push(args));
    ticker.onTickOncePerFrame.add((_time, _delta, tick) => frames.push(tick));
    return { clock, ticker, ticks, frames };
  }

  it("scales time, and discards paused and hidden time", () => {
    const page = stubPage();
    const { clock, ticker, ticks } = start();
    const paused = vi.fn();
    ticker.onPause.add(paused);
    clock.frame(250);
    ticker.pause();
    ticker.pause();
    clock.frame(9000);
    ticker.resume();
    ticker.timeScale = 2;
    clock.frame(250);
    page.setHidden(true);
    clock.advance(9000);
    page.setHidden(false);
    clock.frame(125);
    ticker.updateOnce((...args) => ticks.push(args));
    expect(ticks).toEqual([
      [0.25, 0.25, 1],
      [0.75, 0.5, 2],
      [1, 0.25, 3],
      [1, 0.25, 3],
    ]);
    expect(paused).toHaveBeenCalledOnce();
    ticker.dispose();
    expect([clock.pending, page.listeners.size, ticker.onTick.numItems]).toEqual([0, 0, 0]);
  });

  it.each([
    [30, NaN, 30],
    [60, NaN, 60],
    [NaN, 120, 120],
    [30, 15, 30],
  ])(
    "with limits %d and %d ticks %d times in a second of whole-millisecond frames",
    (maxFPS, minFPS, expected) => {
      const { clock, ticks } = start(maxFPS, minFPS);
      for (let i = 1; i <= 60; i++) clock.frame(Math.round((i * 1000) / 60) - clock.now());
      expect(ticks).toHaveLength(expected);
    },
  );

  it("carries the remainder, signals once a frame, and bounds catching up", () => {
    const { clock, ticks, frames } = start(NaN, 100);
    for (const ms of [20, 0, 25, 15, 60_000]) clock.frame(ms);
    expect(frames).toEqual([2, 4, 6, 106]);
    expect(ticks.every(([, delta]) => delta === 0.01)).toBe(true);
  });
});

describe("LatencyMonitor", () => {
  it("summarises lateness, emits on hiding, and stops", () => {
    const page = stubPage();
    const clock = createManualClock();
    const monitor = new LatencyMonitor({
      clock,
      latencyRandomPercentage: 0,
      dataEmitIntervalMs: 1200,
    });
    const data = [];
    monitor.on("data", (summary) => data.push(summary));
    clock.work(530);
    clock.advance(1100);
    page.setHidden(true);
    clock.work(60_000);
    page.setHidden(false);
    expect(data).toEqual([
      { events: 2, minMs: 1, maxMs: 31, avgMs: 16, lengthMs: 1200 },
      { events: 1, minMs: 1, maxMs: 1, avgMs: 1, lengthMs: 430 },
    ]);
    expect(monitor.getSummary()).toMatchObject({ events: 0, minMs: Infinity, maxMs: -Infinity });
    clock.advance(500);
    expect(monitor.getSummary().maxMs).toBe(1);
    monitor.stop();
    expect([clock.pending, page.listeners.size]).toEqual([0, 0]);
  });

  it("times an async function", () => {
    const clock = createManualClock();
    const asyncTestFn = (done) => clock.setTimer(done, 40);
    const monitor = new LatencyMonitor({ clock, asyncTestFn, dataEmitIntervalMs: null });
    clock.advance(9000);
    expect(monitor.getSummary()).toMatchObject({ minMs: 40, maxMs: 40, lengthMs: 9000 });
  });
});

describe("perf-block", () => {
  it("measures with using, await using and callbacks, on one clock", async () => {
    const table = vi.spyOn(console, "table").mockImplementation(() => {});
    const clock = createManualClock();
    const { sbegin, abegin, measure, summary, memSnapshot, clear } = createBlocks(clock);
    {
      using _ = sbegin("task");
      clock.work(295);
    }
    {
      await using _ = abegin("task", false);
      clock.work(4);
    }
    await measure("task", async () => clock.work(await 1), false);
    expect(table).toHaveBeenCalledOnce();
    const [began, ended, cost] = table.mock.calls[0][0];
    expect([ended.date - began.date, cost.ms]).toEqual([295, 295]);
    expect(summary("task")).toEqual({
      name: "task",
      count: 3,
      total: 300,
      avg: 100,
      min: 1,
      max: 295,
    });
    expect(memSnapshot().heapUsed).toBeGreaterThan(1);
    clear();
    expect(summary("task")).toBeNull();
  });
});

describe("rStats", () => {
  it("has five ways to update a counter, whatever the case of its id", () => {
    const clock = createManualClock();
    const rS = new rStats({ clock, values: { Raw: { interpolate: false } } });
    for (let i = 0; i <= 10; i++) {
      rS("FPS").frame();
      rS("raw").frame();
      rS("rAF").tick();
      rS("work").start();
      clock.work(5);
      rS("work").end();
      clock.work(120);
    }
    rS("n").set(-3);
    expect(["fps", "RAW", "raf", "work", "n"].map((id) => rS(id).value())).toEqual([
      8, 8, 125, 5, -3,
    ]);
  });

  it("averages what it shows but not alarms, and lets settings override a plugin", () => {
    const clock = createManualClock();
    const info = {
      memory: { geometries: 2, textures: 1 },
      render: { calls: 9, triangles: 4, points: 1 },
    };
    const values = { a: { over: 16, average: true, avgMs: 100 }, calls: { over: 8 } };
    const rS = rStats({ clock, values, plugins: [new threeStats({ info })] });
    rS("a").set(16);
    expect(rS("a").isAlarmed).toBe(false);
    clock.work(50);
    rS("a").set(2);
    clock.work(50);
    rS("a").set(18);
    rS().update();
    expect([rS("a").shown, rS("a").value(), rS("a").isAlarmed]).toEqual([12, 18, true]);
    expect([rS("calls").isAlarmed, rS("faces").value(), rS("vertices").value()]).toEqual([
      true,
      4,
      13,
    ]);
  });
});

describe("Permon", () => {
  it("publishes default and custom metrics, and settles after starting and showing", () => {
    const page = stubPage();
    const clock = createManualClock();
    const published = [];
    const permon = new Permon({
      clock,
      headless: true,
      metrics: {
        ...Permon.UTILS.metrics.createAllDefaultMetrics(),
        at: { calculator: (ms) => ms },
      },
      onPublishStats: (stats) => published.push(stats),
    });
    for (let i = 0; i < 100; i++) clock.frame(20);
    page.setHidden(true);
    clock.advance(9000);
    page.setHidden(false);
    for (let i = 0; i < 51; i++) clock.frame(40);
    expect(published.map(({ fps }) => fps?.current)).toEqual([
      undefined,
      50,
      undefined,
      undefined,
      25,
    ]);
    expect(published.at(-1)).toMatchObject({
      at: 13_040,
      frameLatency: { lowest: 20, highest: 40 },
    });
    permon.destroy();
    expect([clock.pending, page.listeners.size]).toEqual([0, 0]);
  });
});

describe("stat bags and Timeline", () => {
  it("counts a window at a time", () => {
    const bag = new Stats({ id: "bag" });
    const stat = bag.get("t").setSampleSize(2).timeEnd().addTime(10);
    expect([stat.time, stat.lastTiming, stat.getHz()]).toEqual([0, 10, 0]);
    stat.addTime(30).addTime(4).addTime(6).addTime(99);
    expect([stat.getSampleAverageTime(), stat.getSampleHz()]).toEqual([5, 200]);
    expect(bag.getTable()).toEqual({ t: { time: 50, count: 0, average: 12.5, hz: 80 } });
    expect(bag.get("n").addCount(5).decrementCount().getAverageCount()).toBe(2);
    expect([bag.reset().get("n").count, bag.size]).toEqual([0, 2]);
  });

  it("plays channels with delay, rate and repeat", () => {
    const timeline = new Timeline();
    const channel = timeline.addChannel({ delay: 10, duration: 100, rate: 2, repeat: 2 });
    const seen = [];
    timeline.attachAnimation({ setTime: (time) => seen.push(time) }, channel);
    timeline.update(500);
    timeline.play();
    for (const time of [1000, 1040, 1130, 1210]) timeline.update(time);
    expect(seen).toEqual([0, 0, 60, 40, 200]);
    expect(timeline.isFinished(channel)).toBe(true);
    timeline.removeChannel(channel);
    timeline.setTime(-5);
    expect([timeline.getTime(), timeline.getTime(channel), seen.length]).toEqual([0, -1, 5]);
  });
});

describe("AnimationLoop in Node", () => {
  const started = () => new Promise((resolve) => setImmediate(resolve));

  it("initialises, renders with its props, and finalises once", async () => {
    const clock = createManualClock();
    const seen = [];
    const onFinalize = vi.fn();
    const loop = new AnimationLoop({
      clock,
      onInitialize: async () => ({ ink: "red" }),
      onRender({ tick, time, needsRedraw, ink }) {
        seen.push([tick, time, needsRedraw, ink]);
        clock.work(5);
      },
      onFinalize,
    });
    loop.start().start();
    await started();
    clock.frame(20);
    clock.frame(15);
    loop.setNeedsRedraw("first").setNeedsRedraw("second").redraw();
    expect(seen).toEqual([
      [0, 20, "initialized", "red"],
      [1, 40, false, "red"],
      [2, 45, "first", "red"],
    ]);
    expect([loop.cpuTime, loop.gpuTime, loop.stats.get("Frame Rate").getHz()]).toEqual([5, -1, 80]);
    const waiting = loop.waitForRender();
    loop.stop().stop();
    await expect(waiting).rejects.toThrow("stopped");
    expect([onFinalize.mock.calls.length, clock.pending]).toEqual([1, 0]);
  });

  it("runs a template either way, and stops at an error", async () => {
    const clock = createManualClock();
    const log = [];
    class App extends AnimationLoopTemplate {
      onRender({ tick }) {
        if (tick === 1) throw new Error("broken");
        log.push("render");
      }
      onFinalize() {
        log.push("finalize");
      }
    }
    const props = { clock, onError: (error) => log.push(error.message) };
    for (const loop of [new App(props), makeAnimationLoop(App, props)]) {
      loop.start();
      await started();
      for (let i = 0; i < 3; i++) clock.frame(16);
      expect(log.splice(0)).toEqual(["render", "finalize", "broken"]);
    }
  });
});
