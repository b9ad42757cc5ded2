// The Node entry, and a drawing that uses every kind of mark.
import * as brush from "../src/node";

export { brush };

/** A white picture that is being recorded, with the origin at its top-left corner. */
export function start(width = 120, height = 120, options = {}) {
  const picture = brush.createCanvas(width, height, options);
  brush.seed(1);
  brush.noiseSeed(1);
  brush.angleMode(brush.DEGREES);
  brush.clear("white");
  brush.translate(-width / 2, -height / 2);
  const copy = () => Buffer.from(picture.pixels);
  const at = (x, y) => [...picture.pixels.subarray(4 * (y * picture.width + x)).subarray(0, 4)];
  return { picture, drawing: brush.record(), copy, at };
}

/** It is also sent to browsers as text, so it takes the API as an argument. */
export function drawEverything(brush) {
  brush.wash("#fcd300", 200);
  brush.rect(10, 10, 50, 40);
  brush.noWash();
  brush.paper({ spread: 8, dryness: 0.1 });
  brush.fill("rgb(0 33 133)", 200);
  brush.circle(60, 50, 30, true);
  brush.fill("crimson", 200);
  brush.path("M50 60q40-20 60 20T60 110z");
  brush.noFill();
  brush.noPaper();
  brush.field("curved");
  brush.clip([5, 5, 115, 100]);
  ["HB", "charcoal", "spray", "marker", "marker2"].forEach((name, index) => {
    brush.set(name, index < 2 ? "#222" : "#1d5c4dc0", 3);
    brush.line(0, 20 + 15 * index, 120, 40 + 15 * index);
  });
  brush.noField();
  brush.noClip();
  brush.set("2B", "#222", 3);
  brush.hatch(6, 0.5);
  brush.rect(10, 70, 40, 40);
  brush.noHatch();
  brush.smudge(
    [
      [30, 10],
      [40, 110],
    ],
    { size: 10 },
  );
  brush.erase(
    [
      [80, 0],
      [90, 120],
    ],
    { size: 8 },
  );
  const gesture = brush.startStroke();
  for (let x = 10; x < 110; x += 7) gesture.add(x, 100 + 10 * Math.sin(x / 9));
  gesture.end();
}

/** The mean and the largest difference between two pictures' bytes. */
export function differenceOf(first, second) {
  let [sum, most] = [0, first.length === second.length ? 0 : Infinity];
  for (let index = 0; index < first.length; index++) {
    const gap = Math.abs(first[index] - second[index]);
    sum += gap;
    most = Math.max(most, gap);
  }
  return { mean: sum / first.length, most };
}

/** How far a picture's bytes are from white, in total. */
export function inkOf(bytes) {
  return bytes.reduce((sum, level) => sum + 255 - level, 0);
}

/** Every paint, wet and dry, with all that can be set. It too is sent to browsers as text. */
export function paintEverything(brush) {
  brush.fill("navy", 200);
  brush.fillStrength(2.5);
  brush.fillGradient(["gold", "#c2255c80"], "radial");
  brush.circle(35, 35, 28);
  brush.noFill();
  brush.wash("white", 255);
  brush.fillGradient(["#fcd300", "#002185", "white"], 30);
  brush.rect(65, 8, 50, 50);
  brush.noWash();
  brush.paper({ weave: 0.8, spread: 3 });
  brush.light(20, { strength: 1.4, gloss: 1 });
  ["oil", "knife", "gouache", "watercolour", "ink"].forEach((name, index) => {
    brush.set(name, "#f2b705", 2);
    brush.line(14 + 22 * index, 5, 20 + 21 * index, 115);
    if (index === 2) brush.secondColor("crimson", "end");
    brush.set(name, "#1c4fa0e0", 2.5);
    brush.spline(
      [
        [0, 15 + 22 * index, 0.6],
        [60, 5 + 22 * index, 1.3],
        [120, 20 + 22 * index],
      ],
      1,
    );
    if (index === 3) brush.dry();
  });
  brush.noPaper();
  brush.secondColor("white");
  brush.set("oil", "teal", 2);
  const gesture = brush.startStroke();
  for (let x = 10; x < 110; x += 7) gesture.add(x, 60 + (x % 21), 0.6, undefined, x);
  gesture.end();
}

/** The mean red, green and blue of a rectangle. */
export function meanOf({ picture }, left, top, right, bottom) {
  const sums = [0, 0, 0];
  const { pixels, width } = picture;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++)
      sums.forEach((_, channel) => (sums[channel] += pixels[4 * (y * width + x) + channel]));
  }
  return sums.map((sum) => sum / (right - left) / (bottom - top));
}
