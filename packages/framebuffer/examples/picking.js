// Picking
// Point at a block to light it up, and click to lift it. Drag to turn the camera.
// @bundles easycam framebuffer

const inks = ["#f4d58d", "#f2a65a", "#e4572e", "#a23b72", "#3d7ea6"];
const blocks = [];
let picker, hovered, chosen;

function setup() {
  createCanvas(720, 480, WEBGL);
  picker = createPicker();

  const cam = createEasyCam();
  cam.setTurntable(true);
  cam.lookAt([0, -5, 0], { from: [330, -340, 430], duration: 0 });
  cam.setProjection("perspective", { fov: radians(40) });

  for (let row = -3; row <= 3; row++) {
    for (let column = -3; column <= 3; column++) {
      const rise = 0.5 + 0.25 * (sin(column * 0.9 - 2.2) + cos(row * 0.8 + 1.2));
      const ink = inks[floor(rise * 4.99)];
      blocks.push({ x: column * 48, z: row * 48, tall: 16 + rise * 110, ink, lift: 0 });
    }
  }
  chosen = blocks[32];
}

// The same function draws for the eye and for the picker.
function scene() {
  noStroke();
  for (const block of blocks) {
    picker.tag(block);
    push();
    translate(block.x, -block.tall / 2 - block.lift, block.z);
    fill(block.ink);
    box(38, block.tall, 38);
    pop();
  }
  picker.tag(); // the table hides blocks from below, but cannot be picked
  push();
  translate(0, 6, 0);
  fill("#343a55");
  box(360, 10, 360);
  pop();
}

function draw() {
  for (const block of blocks) block.lift = lerp(block.lift, block === chosen ? 70 : 0, 0.2);
  background("#171a2b");
  ambientLight(130);
  directionalLight(170, 165, 155, -0.15, 0.8, -0.55);
  scene();

  picker.draw(scene);
  picker.pickAsync().then((block) => (hovered = block));
  picker.highlight(chosen, { fill: "#00000000", stroke: "#7ff5d8", strokeWeight: 3 });
  picker.highlight(hovered);
  cursor(hovered ? HAND : ARROW);
}

function mouseClicked() {
  chosen = picker.pick() ?? chosen;
}
