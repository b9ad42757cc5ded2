// Reaction-diffusion
// Two chemicals feed back through a ping-pong pair, and a chain of two shaders lights the result.
// Drag to add more.

const head = `#version 300 es
precision highp float;
uniform sampler2D tex0, original;
uniform vec2 texelSize;
in vec2 vTexCoord;
out vec4 color;
vec4 near(sampler2D picture, float x, float y) {
  return texture(picture, vTexCoord + vec2(x, y) * texelSize);
}
float fromCenter() { return length((vTexCoord - 0.5) * vec2(1.5, 1.0)); }`;

// The Gray-Scott model. Red is the food, and green the chemical that eats it.
const react = `${head}
void main() {
  vec2 here = near(tex0, 0., 0.).rg;
  vec4 around = near(tex0, 1., 0.) + near(tex0, -1., 0.) + near(tex0, 0., 1.) + near(tex0, 0., -1.);
  vec2 spread = (around.rg - 4.0 * here) * vec2(0.2, 0.1);
  float eaten = here.r * here.g * here.g;
  float feed = 0.037, kill = mix(0.0585, 0.0655, fromCenter() / 0.8);
  vec2 change = vec2(feed * (1.0 - here.r) - eaten, eaten - (feed + kill) * here.g);
  color = vec4(here + spread + change, 0.0, 1.0);
}`;

const dye = `${head}
void main() {
  vec3 coral = mix(vec3(1.0, 0.8, 0.45), vec3(0.93, 0.3, 0.36), smoothstep(0.1, 0.7, fromCenter()));
  color = vec4(mix(vec3(0.04, 0.16, 0.23), coral, smoothstep(0.14, 0.21, near(tex0, 0., 0.).g)), 1.0);
}`;

const emboss = `${head}
void main() {
  float slope = near(original, 2.0, 2.0).g - near(original, -2.0, -2.0).g;
  color = vec4(near(tex0, 0., 0.).rgb * (0.95 + 1.3 * slope) + 0.2 * slope, 1.0);
}`;

let dish, look;

function setup() {
  createCanvas(720, 480, WEBGL);
  noStroke();
  dish = createPingPong({ width: 240, height: 160, density: 1, format: HALF_FLOAT });
  look = createShaderChain([dye, emboss]);

  randomSeed(4);
  dish.draw(() => {
    background(255, 0, 0);
    fill(128, 64, 0);
    for (let seed = 0; seed < 110; seed++) square(random(-120, 115), random(-80, 75), 6);
  });
}

function draw() {
  if (mouseIsPressed) {
    dish.draw(() => {
      fill(128, 64, 0);
      circle(mouseX / 3 - 120, mouseY / 3 - 80, 12);
    });
  }
  for (let turn = 0; turn < 16; turn++) dish.step(react);
  image(look.apply(dish), -width / 2, -height / 2);
}
