// Runs p5.easycam and this package side by side. Loaded after our bundle and before the peer's.
const Ours = { ...Dw };

/** A clock that both libraries read, and that moves only when told to. */
function useManualClock() {
  let now = 1e6;
  performance.now = Date.now = Date.prototype.getTime = () => now;
  return (ms) => (now += ms);
}

function largestDifference(a, b) {
  if (!Array.isArray(a)) return Math.abs(a - b);
  if (a.length !== b.length) return Infinity;
  return Math.max(0, ...a.map((value, index) => largestDifference(value, b[index])));
}

function randomInputs(seed) {
  const random = atelierCore.createRandom(seed);
  const signed = (reach) => random.uniform(-reach, reach);
  const vector = (reach) => [signed(reach), signed(reach), signed(reach)];
  const rotation = () => Dw.Rotation.create({ angles_xyz: vector(4) });
  const distance = () => random.uniform(5, 1500);
  const state = () => ({ distance: distance(), center: vector(200), rotation: rotation() });
  return { random, signed, vector, rotation, distance, state };
}

/** Makes the same random calls on both cameras, and reports where they differed most. */
function compareCameras(seed, callCount, advance) {
  const { random, signed, vector, rotation, distance, state } = randomInputs(seed);
  const duration = () => random.pick([undefined, 0, 0, 90, 700]);
  const force = () => [signed(80)];
  const calls = {
    zoom: () => [signed(400)],
    panX: () => [signed(100)],
    panY: () => [signed(100)],
    // The peer ignores the second argument and uses the first twice.
    pan: () => Array(2).fill(signed(100)),
    rotateX: () => [signed(4)],
    rotateY: () => [signed(4)],
    rotateZ: () => [signed(4)],
    rotate: () => [vector(3), signed(4)],
    setDistance: () => [distance(), duration()],
    setCenter: () => [vector(200), duration()],
    setRotation: () => [rotation(), duration()],
    setState: () => [state(), duration()],
    setInterpolatedDistance: () => [distance(), distance(), random.next()],
    setInterpolatedCenter: () => [vector(200), vector(200), random.next()],
    setInterpolatedRotation: () => [rotation(), rotation(), random.next()],
    pushState: () => [],
    popState: () => [duration()],
    pushResetState: () => [],
    reset: () => [duration()],
    setDistanceMin: () => [random.uniform(-50, 300)],
    setDistanceMax: () => [random.uniform(400, 3000)],
    setDamping: () => [random.uniform(0, 0.9)],
    setDefaultInterpolationTime: () => [random.pick([0, 130, 410])],
    setZoomScale: () => [random.uniform(0, 0.003)],
    setPanScale: () => [random.uniform(0, 0.001)],
    setRotationScale: () => [random.uniform(0, 0.003)],
    "dampedZoom.addForce": force,
    "dampedPanX.addForce": force,
    "dampedPanY.addForce": force,
    "dampedRotX.addForce": force,
    "dampedRotY.addForce": force,
    "dampedRotZ.addForce": force,
  };

  const start = state();
  const cameras = [Dw, Ours].map(({ EasyCam }) => new EasyCam(_renderer, structuredClone(start)));
  const held = [[], []];
  const worst = { difference: 0 };
  const compare = (call) => {
    const views = cameras.map((each, side) => {
      const { distance, center, rotation } = each.getState();
      return [each.getPosition(), each.getUpVector(), distance, center, rotation, held[side]];
    });
    const difference = largestDifference(...views);
    if (!(difference <= worst.difference)) Object.assign(worst, { difference, seed, call });
  };

  for (let index = 0; index < callCount; index++) {
    const name = random.pick(Object.keys(calls));
    const args = calls[name]();
    const [field, method] = name.split(".");
    cameras.forEach((each, side) => {
      // Sketches keep these arrays, so which calls write into them is behaviour too.
      held[side] = [each.getCenter(), each.getRotation()];
      if (method) each[field][method](...args);
      else each[name](...structuredClone(args));
    });
    compare(`${index}: ${name}`);
    for (let frames = random.pick([0, 0, 1, 3, 12, 70]); frames > 0; frames--) {
      advance(1000 / 60);
      for (const each of cameras) each.update();
      compare(`${index}: frame after ${name}`);
    }
  }
  return worst;
}

/** The largest difference between the two libraries' maths helpers on random input. */
function compareHelpers(seed) {
  const { random, signed, vector, rotation } = randomInputs(seed);
  const [a, b, first, second, t] = [vector(9), vector(9), rotation(), rotation(), random.next()];
  const [angle, scaled] = [signed(7), first.map((value) => 3 * value)];
  const results = [Dw, Ours].map(({ Vec3, Rotation, Scalar }) => [
    ["add", "mult", "dot", "cross", "angle"].map((name) => Vec3[name](a, b)),
    [Vec3.add(a, t), Vec3.mult(a, t), Vec3.mag(a), Vec3.magSq(a), Vec3.mix(a, b, t)],
    [Scalar.mix(a[0], a[1], t), Scalar.smoothstep(t), Rotation.identity()],
    [Rotation.applyToVec3(first, a), Rotation.applyToRotation(first, second)],
    [Rotation.slerp(first, second, t), Rotation.create({ axis: a, angle })],
    [Rotation.create({ angles_xyz: a }), Rotation.create({ rotation: scaled })],
    Rotation.create({ rotation: scaled, normalize: true }),
  ]);
  return largestDifference(...results);
}

/** The names that the peer has and we lack. */
function missingNames() {
  const [theirs, ours] = [Dw, Ours].map(({ EasyCam }) => new EasyCam(_renderer));
  const namesOf = (object) => [
    ...Object.keys(object),
    ...Object.getOwnPropertyNames(Object.getPrototypeOf(object)),
  ];
  const pairs = [
    [theirs, ours],
    ...["state", "INFO", "AXIS", "dampedZoom", "timedRot"].map((it) => [theirs[it], ours[it]]),
    [theirs.mouse.BUTTON, ours.mouse.BUTTON],
    ...["Vec3", "Rotation", "Scalar"].map((name) => [Dw[name], Ours[name]]),
    [Dw, Ours],
  ];
  return pairs.flatMap(([peer, own]) => namesOf(peer).filter((name) => !(name in own)));
}
