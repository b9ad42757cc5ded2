// Against p5's own vectors and normals, inside a running sketch.

function setup() {
  createCanvas(100, 100, WEBGL);
  noLoop();
  window.isReady = true;
}

/** Limits each velocity, and adds it to a position. */
function benchParticles(count) {
  const velocities = VectorArray.createBuffer(count);
  const positions = VectorArray.createBuffer(count);
  velocities.set(sampleVectors(count, 1));
  const particles = VectorArray.unpackVectors(velocities).map(([x, y, z]) => ({
    position: new p5.Vector(0, 0, 0),
    velocity: new p5.Vector(x, y, z),
  }));
  const contenders = {
    ours() {
      VectorArray.bulkLimit(velocities, velocities, 80);
      VectorArray.bulkAdd(positions, positions, velocities);
    },
    peer() {
      for (const { position, velocity } of particles) position.add(velocity.limit(80));
    },
  };
  const { ours, peer } = race(contenders, { rounds: count > 100_000 ? 3 : 9 });
  return [{ particles: count, "ours, ms": ours, "p5, ms": peer, "speed-up": peer / ours }];
}

/** A sphere of 2 × `detail`² faces with a seam, like p5's, whose `buildGeometry` fails on large ones. */
function buildSphere(detail) {
  const geometry = new p5.Geometry(detail, detail);
  for (let row = 0; row <= detail; row++) {
    for (let column = 0; column <= detail; column++) {
      const point = VectorArray.fromAngles([], (PI * row) / detail, (TAU * column) / detail, 100);
      geometry.vertices.push(new p5.Vector(...point));
    }
  }
  geometry.computeFaces();
  return geometry;
}

/** Ways to smooth a sphere. Each has one of its own. */
function normalContenders(detail) {
  const [ourSphere, peerSphere] = [buildSphere(detail), buildSphere(detail)];
  const positions = VectorArray.packVectors(ourSphere.vertices);
  const indices = Uint32Array.from(ourSphere.faces.flat());
  const normals = new Float32Array(positions.length);
  return {
    packed: () => VectorArray.computeNormals(normals, positions, indices, SMOOTH),
    geometry: () => VectorArray.computeNormals(ourSphere, SMOOTH),
    peer: () => peerSphere.computeNormals(SMOOTH),
  };
}

function normalsRow(run, { packed, geometry, peer }) {
  return {
    run,
    "packed, ms": packed,
    "p5.Geometry, ms": geometry,
    "p5, ms": peer,
    "speed-up, packed": peer / packed,
    "speed-up, p5.Geometry": peer / geometry,
  };
}

function benchNormals(detail) {
  const times = race(normalContenders(detail), { rounds: detail > 200 ? 3 : 9, turnMs: 30 });
  return [normalsRow(`${(2 * detail * detail).toLocaleString("en")} faces`, times)];
}

/** One call each, as in `setup`, before the engine has compiled anything. `ours` goes first. */
function benchFirstNormals(ours) {
  const contenders = normalContenders(160);
  gc();
  const ourMs = timeCalls(contenders[ours]);
  const peerMs = timeCalls(contenders.peer);
  return [{ form: ours, "ours, ms": ourMs, "p5, ms": peerMs, "speed-up": peerMs / ourMs }];
}
