// Bulk kernels against a loop of gl-matrix calls.

/** gl-matrix over three layouts of the same vectors. The fastest is the one to beat. */
function peerLoops(name, argument, packed) {
  const separate = (Kind) => {
    const inputs = VectorArray.unpackVectors(packed).map((vector) => Kind.from(vector));
    return [inputs.map((vector) => vector.slice()), inputs];
  };
  const overVectors = `for (let i = 0; i < inputs.length; i++) call(outs[i], inputs[i], argument)`;
  const overPacked = `const v = [0.5, 0.5, 0.5];
    for (let i = 0; i < inputs.length; i += 3) {
      v[0] = inputs[i]; v[1] = inputs[i + 1]; v[2] = inputs[i + 2];
      call(v, v, argument);
      outs[i] = v[0]; outs[i + 1] = v[1]; outs[i + 2] = v[2];
    }`;
  const loop = (layout, body, [outs, inputs]) => {
    // Its own copy of the function, so that one layout does not slow gl-matrix for the next.
    const source = `/* ${layout} */ const call = ${glMatrix.vec3[name]}; return () => { ${body} }`;
    return new Function("outs", "inputs", "argument", source)(outs, inputs, argument);
  };
  return {
    packed: loop("packed", overPacked, [packed.slice(), packed]),
    arrays: loop("arrays", overVectors, separate(Array)),
    typed: loop("typed", overVectors, separate(Float32Array)),
  };
}

function benchBulk(count) {
  const { mat4, quat } = glMatrix;
  const turn = quat.setAxisAngle([], [0.6, 0, 0.8], 0.7);
  const affine = mat4.fromRotationTranslation([], turn, [5, -3, -400]);
  const perspective = mat4.multiply([], mat4.perspective([], 1, 1.5, 1, 900), affine);
  const cases = [
    ["transform, affine", "bulkApplyMatrix4", "transformMat4", affine],
    ["transform, perspective", "bulkApplyMatrix4", "transformMat4", perspective],
    ["quaternion", "bulkApplyQuaternion", "transformQuat", turn],
    ["normalize", "bulkNormalize", "normalize"],
  ];
  const plain = sampleVectors(count, 1);
  const plainOut = plain.slice();
  const buffer = VectorArray.createBuffer(count);
  const bufferOut = VectorArray.createBuffer(count);
  buffer.set(plain);

  return cases.map(([kernel, ourName, peerName, argument]) => {
    const { ours, oursPlain, ...peers } = race({
      ours: () => VectorArray[ourName](bufferOut, buffer, argument),
      oursPlain: () => VectorArray[ourName](plainOut, plain, argument),
      ...peerLoops(peerName, argument, plain),
    });
    const peer = Math.min(...Object.values(peers));
    return {
      kernel,
      "createBuffer, ms": ours,
      "other Float32Array, ms": oursPlain,
      "gl-matrix, ms": peer,
      "speed-up": peer / ours,
    };
  });
}

/** Finding every pair in a cloud where each point has about ten neighbours. */
function benchGrid(count) {
  const positions = sampleVectors(count, 1);
  const radius = 200 * Math.cbrt(10 / count / ((4 / 3) * Math.PI));
  const grid = new VectorArray.NeighborGrid(radius).update(positions);
  let pairs;
  const times = race(
    {
      update: () => grid.update(positions),
      search() {
        pairs = 0;
        grid.forEachPair(radius, () => pairs++);
      },
    },
    { rounds: 5 },
  );
  return [{ points: count, pairs, "update, ms": times.update, "forEachPair, ms": times.search }];
}
