import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as V from "../src";

const [LOW, HIGH] = [
  [-10, 0],
  [30, 7.3],
];
const coordinate = fc.float({ min: -1000, max: 1000, noNaN: true });
const points = fc.array(fc.tuple(coordinate, coordinate, coordinate));

describe("bulkWrap", () => {
  it("moves points into the box by whole widths of it, and leaves z", () => {
    const property = fc.property(points, (list) => {
      const wrapped = V.bulkWrap(V.createBuffer(list.length), list.flat(), LOW, HIGH);
      V.unpackVectors(wrapped).forEach((point, index) => {
        for (const axis of [0, 1]) {
          const widths = (point[axis] - list[index][axis]) / (HIGH[axis] - LOW[axis]);
          expect(Math.abs(widths - Math.round(widths))).toBeLessThan(1e-5);
          expect(point[axis] >= LOW[axis] && point[axis] < HIGH[axis]).toBe(true);
        }
        expect(point[2]).toBe(list[index][2]);
      });
    });
    fc.assert(property);
  });

  it("refuses a box that is inside out", () => {
    expect(() => V.bulkWrap([], [], HIGH, LOW)).toThrow(/low\[0\]/);
  });
});

describe("bulkBounce", () => {
  it("mirrors a particle in the wall, and takes speed from that axis alone", () => {
    const positions = V.packVectors(
      [
        [34, 3],
        [0, -2],
        [5, 5],
      ],
      2,
    );
    const velocities = V.packVectors(
      [
        [6, 1],
        [1, 4],
        [-9, -9],
      ],
      2,
    );
    V.bulkBounce(positions, velocities, LOW, HIGH, 0.5);
    expect([...positions]).toEqual([28, 3, 0, 1, 5, 5]);
    expect([...velocities]).toEqual([-3, 1, 1, 4, -9, -9]);
  });

  it("keeps the fastest particle inside", () => {
    const [position, velocity] = [
      [1e6, -1e6, 0],
      [1e6, -1e6, 0],
    ];
    V.bulkBounce(position, velocity, LOW, HIGH);
    expect(position).toEqual([-10, 7.3, 0]);
  });
});

describe("createParticles", () => {
  it("keeps its buffers in step with a plain list, however it grows and shrinks", () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom("add", "add", "thin", "one", "clear"), fc.nat(700)),
    );
    const property = fc.property(steps, (list) => {
      const particles = V.createParticles({ position: 2, id: 1 });
      let [model, next] = [[], 0];
      for (const [step, number] of list) {
        if (step === "add") {
          model.push(...Array.from({ length: number }, (_, index) => next + index));
          particles.add({ position: () => ({ x: next, y: -next - 1 }), id: () => next++ }, number);
        } else if (step === "thin") {
          model = model.filter((id) => id % (number % 20) === 0);
          particles.removeWhere((index) => particles.id[index] % (number % 20) !== 0);
        } else if (step === "clear") {
          model = [];
          particles.clear();
        } else if (number < model.length) {
          model.splice(number, 1);
          particles.remove(number);
        }
        expect(particles.count).toBe(model.length);
        expect(particles.position.join()).toBe(model.map((id) => [id, -id - 1]).join());
      }
    });
    fc.assert(property);
  });

  it("runs an emitter with bulk functions alone", () => {
    const sparks = V.createParticles({ position: 2, velocity: 2, life: 1 });
    for (let frame = 0; frame < 20; frame++) {
      sparks.add({ velocity: [1, 2], life: 5 }, 7);
      V.bulkAdd(sparks.position, sparks.position, sparks.velocity);
      V.bulkTranslate(sparks.life, sparks.life, -1);
      sparks.removeWhere((index) => sparks.life[index] <= 0);
    }
    expect(sparks.count).toBe(28);
    expect(V.getVector([0, 0], sparks.position, 0)).toEqual([4, 8]);
  });

  it("adds nothing when a value is wrong", () => {
    const particles = V.createParticles({ position: 3 });
    expect(() => particles.add({ position: [1, NaN] })).toThrow(/position must be/);
    expect(() => particles.add({ positon: [1, 2] })).toThrow(/position/);
    expect(() => V.createParticles({ count: 1 })).toThrow(/cannot be named/);
    expect(particles.count).toBe(0);
  });
});
