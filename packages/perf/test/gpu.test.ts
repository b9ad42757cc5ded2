import { describe, expect, it } from "vitest";
import { createManualClock, createPerf } from "../src/index";
import { Device } from "../src/query-set";

/** A WebGL 2 context whose GPU takes exactly the time it is told to, and answers when told to. */
function mockGl() {
  const state = { running: null, queries: new Set(), disjoint: false };
  const gl = {
    texStorage2D() {},
    drawArrays() {},
    flush() {},
    isContextLost: () => false,
    getContextAttributes: () => ({}),
    getExtension: (name) => (name.includes("timer") ? {} : null),
    createQuery: () => [...state.queries.add({})].at(-1),
    deleteQuery: (query) => state.queries.delete(query),
    getQuery: () => state.running,
    beginQuery(_target, query) {
      if (state.running) throw new Error("INVALID_OPERATION");
      state.running = Object.assign(query, { ms: 0, isReady: false });
    },
    endQuery: () => (state.running = null),
    getQueryParameter: (query, name) => (name === 0x8867 ? query.isReady : query.ms * 1e6),
    getParameter: () => [state.disjoint, (state.disjoint = false)][0],
  };
  const work = (ms) => state.running && (state.running.ms += ms);
  const answer = () => state.queries.forEach((query) => (query.isReady = true));
  return { gl, state, work, answer };
}

function start() {
  const gpu = mockGl();
  const clock = createManualClock();
  const profile = () => createPerf({ clock, gl: gpu.gl });
  const perf = profile();
  const frame = (work) => {
    perf.beginFrame();
    work();
    perf.endFrame();
  };
  const settle = () => (gpu.answer(), clock.advance(250));
  return { ...gpu, perf, profile, frame, settle };
}

describe("GPU time", () => {
  it("sums nested scopes, also beside a second profiler", () => {
    const { perf, profile, frame, work, settle } = start();
    const other = profile();
    frame(() => {
      work(1);
      perf.begin("outer", { gpu: true });
      work(2);
      other.beginFrame();
      perf.measure("inner", () => work(4), { gpu: true });
      perf.end();
      work(8);
      other.endFrame();
    });
    expect(perf.report().gpuMs).toBeNull();
    settle();
    expect(perf.report()).toMatchObject({
      gpuMs: { last: 15 },
      scopes: [{ gpuMs: 6 }, { gpuMs: 4 }],
    });
    expect(other.report().gpuMs.last).toBe(12);
  });

  it("drops disjoint and negative results", () => {
    const { perf, frame, work, settle, state } = start();
    for (const ms of [2, 900, -5, 3]) {
      frame(() => work(ms));
      state.disjoint = ms === 900;
      settle();
    }
    expect(perf.toJSON().history.gpuMs).toEqual([2, 3]);
  });

  it("leaves another library's query alone", () => {
    const { gl, perf, frame, work, settle, state } = start();
    const theirs = {};
    gl.beginQuery(0, theirs);
    frame(() => work(2));
    settle();
    expect(state.running).toBe(theirs);
    expect(perf.report().gpuMs).toBeNull();
  });

  it("bounds its queries when no answer comes, and deletes them all on stopping", () => {
    const { perf, frame, work, settle, state } = start();
    for (let i = 0; i < 4300; i++) frame(() => work(1));
    expect(state.queries.size).toBeLessThanOrEqual(4097);
    settle();
    expect(perf.report().gpuMs).toMatchObject({ min: 1, max: 1 });
    perf.stop();
    expect(state.queries.size).toBe(0);
  });
});

describe("QuerySet", () => {
  it("times passes, and rejects after a disjoint event or destroy", async () => {
    const { gl, work, answer, state } = mockGl();
    const device = new Device(gl);
    const set = device.createQuerySet({ type: "timestamp", count: 8 });
    const encoder = device.createCommandEncoder({ timeProfilingQuerySet: set });
    const render = () => {
      for (const ms of [2, 5]) {
        const pass = encoder.beginRenderPass({});
        work(ms);
        pass.end();
        work(1);
      }
      device.submit();
    };
    render();
    expect(set.isResultAvailable()).toBe(false);
    answer();
    expect(await set.readTimestampDuration(2, 3)).toBe(5);
    expect(await set.readResults({ queryCount: 5 })).toEqual([
      0n,
      2_000_000n,
      3_000_000n,
      8_000_000n,
      0n,
    ]);
    await expect(set.readTimestampDuration(0, 5)).rejects.toThrow("slot 5 is empty");
    expect(() => set.writeTimestamp(8)).toThrow("at most 7");

    render();
    state.disjoint = true;
    await expect(set.readTimestampDuration(0, 1)).rejects.toThrow("invalid");
    render();
    const waiting = set.readTimestampDuration(0, 1);
    set.destroy();
    await expect(waiting).rejects.toThrow("destroyed");
    expect(state.queries.size).toBe(0);
  });
});
