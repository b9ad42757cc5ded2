// One vector at a time, against gl-matrix. `out`, `a` and `b` are vectors.

const SINGLE_COUNT = 512;

/** Name, our call and gl-matrix's. */
const SINGLE_CASES = [
  ["addVectors", "V.addVectors(out, a, b)", "G.add(out, a, b)"],
  ["add", "V.add(out, a)", "G.add(out, out, a)"],
  ["subVectors", "V.subVectors(out, a, b)", "G.subtract(out, a, b)"],
  ["addScaledVector", "V.addScaledVector(out, a, 0.5)", "G.scaleAndAdd(out, out, a, 0.5)"],
  ["scale", "V.scale(out, a, 0.5)", "G.scale(out, a, 0.5)"],
  ["dot", "out[0] = V.dot(a, b)", "out[0] = G.dot(a, b)"],
  ["crossVectors", "V.crossVectors(out, a, b)", "G.cross(out, a, b)"],
  ["length", "out[0] = V.length(a)", "out[0] = G.length(a)"],
  ["distanceTo", "out[0] = V.distanceTo(a, b)", "out[0] = G.distance(a, b)"],
  ["normalize", "V.normalize(out, a)", "G.normalize(out, a)"],
  ["lerpVectors", "V.lerpVectors(out, a, b, 0.3)", "G.lerp(out, a, b, 0.3)"],
  ["angleTo", "out[0] = V.angleTo(a, b)", "out[0] = G.angle(a, b)"],
  ["applyMatrix3", "V.applyMatrix3(out, m3)", "G.transformMat3(out, out, m3)"],
  ["applyMatrix4", "V.applyMatrix4(out, m4)", "G.transformMat4(out, out, m4)"],
  ["applyQuaternion", "V.applyQuaternion(out, q)", "G.transformQuat(out, out, q)"],
];

/** Each loop is compiled on its own, as a loop in a sketch is. */
function compileLoop(call, Kind) {
  const { mat3, mat4, quat, vec3 } = glMatrix;
  const vectors = (seed) =>
    VectorArray.unpackVectors(sampleVectors(SINGLE_COUNT, seed)).map((each) => Kind.from(each));
  const turn = quat.setAxisAngle([], [0.6, 0, 0.8], 0.7);
  const scope = {
    V: VectorArray,
    G: vec3,
    outs: vectors(1),
    firsts: vectors(2),
    seconds: vectors(3),
    q: Kind.from(turn),
    m3: Kind.from(mat3.fromQuat([], turn)),
    m4: Kind.from(mat4.fromQuat([], turn)),
  };
  const source = `return () => {
    for (let index = 0; index < ${SINGLE_COUNT}; index++) {
      const out = outs[index], a = firsts[index], b = seconds[index];
      ${call};
    }
  }`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope));
}

/** Bytes of heap per call. The batch is small enough that no collection hides any. */
function bytesPerCall(loop) {
  const passes = 20;
  const samples = Array.from({ length: 5 }, () => {
    const before = performance.memory.usedJSHeapSize;
    for (let pass = 0; pass < passes; pass++) loop();
    return (performance.memory.usedJSHeapSize - before) / (passes * SINGLE_COUNT);
  });
  return median(samples);
}

function benchSingle(kindName) {
  const Kind = globalThis[kindName];
  // This one does allocate, which shows that the gauge works.
  const control = ["clone (control)", "outs[index] = V.clone(a)", "outs[index] = a.slice()"];
  return [...SINGLE_CASES, control].map(([name, ourCall, peerCall]) => {
    const ours = compileLoop(ourCall, Kind);
    const peer = compileLoop(peerCall, Kind);
    race({ ours, peer }, { rounds: 1 });
    // A machine's speed drifts by more than these differ, so each turn is compared with the next.
    const turns = Array.from({ length: 41 }, () => [timeCalls(ours, 3), timeCalls(peer, 3)]);
    const toNanoseconds = 1e6 / SINGLE_COUNT;
    return {
      function: name,
      "ours, ns": median(turns.map(([ourMs]) => ourMs)) * toNanoseconds,
      "gl-matrix, ns": median(turns.map(([, peerMs]) => peerMs)) * toNanoseconds,
      "speed-up": median(turns.map(([ourMs, peerMs]) => peerMs / ourMs)),
      "bytes per call": bytesPerCall(ours),
    };
  });
}
