// Loaded into the test pages. It runs a function as a sketch's setup, and reads pixels back.

/** Resolves with what `body` returns. The origin is at the top-left corner. */
window.inSketch = (renderer, body) =>
  new Promise((resolve, reject) => {
    window.lastSketch?.remove();
    window.lastSketch = new p5((p) => {
      brush.instance(p);
      p.setup = () => {
        p.createCanvas(100, 100, p[renderer]);
        p.pixelDensity(1);
        p.noLoop();
        p.background(255);
        p.noStroke();
        if (renderer === "WEBGL") p.translate(-50, -50);
        brush.seed(1);
        brush.add("bar", { type: "marker", weight: 10, opacity: 255, markerTip: false, noise: 0 });
        (async () => body(p))().then(resolve, reject);
      };
    });
  });

/** The nearest of a few plain colours, by name. */
window.nameOf = ([red, green, blue, alpha]) => {
  const bits = [red, green, blue].map((level) => Number(level > 127)).join("");
  const names = { 111: "white", 100: "red", "010": "green", "001": "blue", "000": "black" };
  return alpha === 0 ? "clear" : (names[bits] ?? bits);
};

/** A bar across the canvas. */
window.bar = (color, y, from = 0, to = 100) => {
  brush.set("bar", color);
  brush.line(from, y, to, y);
};
