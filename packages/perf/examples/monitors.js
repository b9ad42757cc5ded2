// The drop-in monitors
// stats.js, rStats and Permon on a page without p5, driven by a FrameTicker.
// @bundles perf/stats.min.js perf/rstats.min.js perf/permon.min.js perf/frame-ticker.min.js
// @p5 none

const canvas = Object.assign(document.createElement("canvas"), { width: 760, height: 420 });
const context = canvas.getContext("2d");
document.body.append(canvas);

const stats = new Stats();
const seedPanel = stats.addPanel(new Stats.Panel("SEEDS", "#ff8", "#221"));
stats.showPanel("all");
stats.dom.style.display = "flex";
document.body.append(stats.dom);

const rS = new rStats({
  values: {
    fps: { caption: "Frames per second", below: 30 },
    frame: { caption: "Frame (ms)", over: 16, average: true, avgMs: 250 },
    place: { caption: "Placing (ms)" },
    paint: { caption: "Painting (ms)" },
  },
  groups: [{ caption: "Frame", values: ["fps", "frame", "place", "paint"] }],
  fractions: [{ base: "frame", steps: ["place", "paint"] }],
  plugins: [new BrowserStats()],
});
rS().element.style.top = "60px";

new permon.Permon({
  styleAndAppendDomContainer(container) {
    container.style.cssText = "position: absolute; top: 372px; left: 0; display: flex";
    document.body.append(container);
  },
});

new FrameTicker(60).onTick.add((seconds) => {
  stats.begin();
  rS("fps").frame();
  rS("frame").start();

  rS("place").start();
  const seeds = Array.from({ length: 600 + Math.round(200 * Math.sin(seconds)) }, (_, index) => {
    const angle = index * 2.39996 + seconds / 8;
    const radius = 6.4 * Math.sqrt(index);
    return [565 + radius * Math.cos(angle), 210 + radius * Math.sin(angle)];
  });
  rS("place").end();

  rS("paint").start();
  context.fillStyle = "#f6f1e8";
  context.fillRect(0, 0, canvas.width, canvas.height);
  seeds.forEach(([x, y], index) => {
    context.fillStyle = `hsl(${10 + index / 20} 70% ${30 + index / 30}%)`;
    context.beginPath();
    context.arc(x, y, 3 + index / 400, 0, 2 * Math.PI);
    context.fill();
  });
  rS("paint").end();

  rS("frame").end();
  rS().update();
  seedPanel.update(seeds.length, 800);
  stats.end();
});
