// A loop without p5
// An AnimationLoop and a Timeline over a plain canvas. The profiler finds the frames by itself.
// @bundles perf perf/animation-loop.min.js
// @p5 none

const perf = createPerf();
const canvas = document.createElement("canvas");
canvas.style.cssText = "width: 760px; height: 420px";
document.body.append(canvas);

const timeline = new luma.Timeline();
const swing = timeline.addChannel({ duration: 240_000, rate: 1 / 240_000, repeat: Infinity });
timeline.play();

new luma.AnimationLoop({
  device: canvas.getContext("2d"),
  onRender({ context, width, height }) {
    context.fillStyle = "#1d3557";
    context.fillRect(0, 0, width, height);
    perf.begin("pendulums");
    for (let row = 0; row < 48; row++) {
      const phase = 2 * Math.PI * (timeline.getTime(swing) * (40 + row) + row / 48);
      const y = (height * (row + 2.5)) / 52;
      for (let strand = 0; strand < 3; strand++) {
        const angle = phase + (strand * 2 * Math.PI) / 3;
        const x = width * (0.32 + 0.22 * Math.cos(angle));
        context.fillStyle = `hsl(${[12, 42, 165][strand]} 72% ${58 + 10 * Math.sin(angle)}%)`;
        context.beginPath();
        context.arc(x, y, (height * (2.2 + Math.sin(angle))) / 190, 0, 2 * Math.PI);
        context.fill();
      }
    }
    perf.end("pendulums");
  },
})
  .attachTimeline(timeline)
  .start();
