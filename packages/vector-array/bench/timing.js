// Timing, shared by the other scripts in this folder. They all run in the page.

/** Packed vectors with components between −100 and 100, the same in every run. */
function sampleVectors(count, seed) {
  const random = atelierCore.createRandom(seed);
  return Float32Array.from({ length: count * 3 }, () => random.uniform(-100, 100));
}

/** Milliseconds per call, over at least one call and `leastMs`, as the browser's clock is coarse. */
function timeCalls(work, leastMs = 0) {
  const start = performance.now();
  for (let calls = 0, batch = 1; ; batch = Math.ceil(calls / 2)) {
    for (let call = 0; call < batch; call++) work();
    calls += batch;
    const elapsed = performance.now() - start;
    if (elapsed >= leastMs) return elapsed / calls;
  }
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median milliseconds per call of each of `contenders`, after two rounds to warm up. They take
 * turns, so that a busy moment slows them all.
 */
function race(contenders, { rounds = 9, turnMs = 12 } = {}) {
  const runners = Object.entries(contenders).map(([name, work]) => ({ name, work, times: [] }));
  for (let round = 0; round < rounds + 2; round++) {
    for (const { work, times } of runners) times.push(timeCalls(work, turnMs));
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times.slice(2))]));
}
