// Runs in the page. `index.ts` reads the browser's own counters around these calls.

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const nothing = () => {};

const gl = Object.assign(document.createElement("canvas"), { width: 8, height: 8 }).getContext(
  "webgl2",
);
function render() {
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.flush();
}

function showAll(stats) {
  for (const panel of stats.dom.children) panel.style.display = "block";
  document.body.append(stats.dom);
  return stats;
}

async function statsJs() {
  const { default: Peer } = await import("../node_modules/three/examples/jsm/libs/stats.module.js");
  const stats = showAll(new Peer());
  return { frame: () => (stats.begin(), stats.end()), stop: () => stats.dom.remove() };
}

async function statsGl(trackGPU) {
  const { default: Peer } = await import("../node_modules/stats-gl/dist/main.js");
  const stats = new Peer({ trackGPU });
  document.body.append(stats.dom);
  if (trackGPU) await stats.init(gl);
  const work = trackGPU ? render : nothing;
  return {
    frame: () => (stats.begin(), work(), stats.end(), stats.update()),
    stop: () => stats.dispose(),
  };
}

function ourStats(withGpu) {
  const stats = new Stats();
  const panel = withGpu && stats.addPanel(new GPUStatsPanel(gl));
  showAll(stats);
  const work = withGpu ? () => (panel.startQuery(), render(), panel.endQuery()) : nothing;
  return { frame: () => (stats.begin(), work(), stats.end()), stop: () => stats.dispose() };
}

function profiler(options) {
  const perf = createPerf({ auto: false, ...options });
  const work = options.gl ? render : nothing;
  return { frame: () => (perf.beginFrame(), work(), perf.endFrame()), stop: () => perf.stop() };
}

var MONITORS = {
  plain: {
    "no monitor": () => ({ frame: nothing, stop: nothing }),
    "stats.js 0.17, 3 panels": statsJs,
    "stats-gl, 2 panels": () => statsGl(false),
    "Stats, 3 panels": () => ourStats(false),
    "createPerf, whole overlay": () => profiler({}),
    "createPerf, headless": () => profiler({ headless: true }),
  },
  gpu: {
    "no monitor": () => ({ frame: render, stop: nothing }),
    "stats-gl, 3 panels": () => statsGl(true),
    "Stats and GPUStatsPanel, 4 panels": () => ourStats(true),
    "createPerf, whole overlay": () => profiler({ gl }),
  },
};

var monitor = null;

async function runFrames(count) {
  for (let i = 0; i < count; i++) {
    await nextFrame();
    monitor.frame();
  }
}

/** Nanoseconds per call, as the best of several interleaved rounds. */
function timeScopes() {
  const perf = createPerf({ auto: false, headless: true });
  const clock = performance;
  const loops = {
    "one clock read": (count) => {
      for (let i = 0; i < count; i++) clock.now();
    },
    "begin and end": (count) => {
      for (let i = 0; i < count; i++) (perf.begin("a"), perf.end("a"));
    },
    measure: (count) => {
      for (let i = 0; i < count; i++) perf.measure("b", nothing);
    },
    "scope and its end": (count) => {
      for (let i = 0; i < count; i++) perf.scope("c").end();
    },
  };
  const best = {};
  for (let round = 0; round < 5; round++) {
    for (const [name, loop] of Object.entries(loops)) {
      const start = clock.now();
      loop(200_000);
      best[name] = Math.min(best[name] ?? Infinity, (clock.now() - start) * 5);
    }
  }
  perf.stop();
  return best;
}

/** Frames with two nested scopes, which make six clock reads, and those reads alone. */
function makeLoops() {
  const perf = createPerf({ auto: false, headless: true });
  const stats = new Stats();
  const clock = performance;
  const sink = new Float64Array(1);
  return {
    "six clock reads alone"(count) {
      for (let i = 0; i < 6 * count; i++) sink[0] = clock.now();
    },
    "createPerf with two scopes"(count) {
      for (let i = 0; i < count; i++) {
        perf.beginFrame();
        perf.begin("outer");
        perf.measure("inner", nothing);
        perf.end("outer");
        perf.endFrame();
      }
    },
    Stats(count) {
      for (let i = 0; i < count; i++) (stats.begin(), stats.end());
    },
  };
}
