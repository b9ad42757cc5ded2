// Runs in the page, in a 16 × 8 global-mode sketch. Each scenario returns what it saw.

/** GL objects that were made and not deleted. */
const live = new Set();
for (const kind of "Texture Framebuffer Renderbuffer Buffer Program Shader Sync".split(" ")) {
  const methods = WebGL2RenderingContext.prototype;
  const maker = kind === "Sync" ? "fenceSync" : `create${kind}`;
  const [make, free] = [methods[maker], methods[`delete${kind}`]];
  methods[maker] = function (...args) {
    const object = make.apply(this, args);
    live.add(object);
    return object;
  };
  methods[`delete${kind}`] = function (object) {
    live.delete(object);
    free.call(this, object);
  };
}

const glsl = (body) => `#version 300 es
precision highp float;
in vec2 vTexCoord;
uniform sampler2D tex0, tex1, original;
uniform float amount;
${body}`;
const THREE = glsl(`layout(location = 0) out vec4 first;
layout(location = 1) out vec4 second;
layout(location = 2) out vec4 third;
void main() {
  vec2 cell = floor(vTexCoord * vec2(16, 8));
  first = vec4(cell / 255.0, 0, 1);
  second = vec4(0, 0, 1, 1);
  third = vec4(cell, -2.5, 1000);
}`);
const single = (value) => glsl(`out vec4 color; void main() { color = ${value}; }`);
const ADD_AMOUNT = single("texture(tex0, vTexCoord) + amount");
const MIXED = { attachments: [{}, {}, { format: "float" }] };

const at = (buffer, index, x, y) => [...buffer.readPixels(index, { x, y, width: 1, height: 1 })];
const flat = (ink, ...box) => {
  noStroke();
  fill(ink);
  rect(...box);
};
const messageOf = (call) => {
  try {
    call();
  } catch (error) {
    return error.message;
  }
};
const canvasPixels = () => {
  loadPixels();
  return [...pixels];
};

async function useEverything() {
  const buffer = createMultiBuffer({ attachments: 3, antialias: true });
  buffer.pass(THREE);
  buffer.resize(9, 5);
  const pair = createPingPong();
  pair.blit(buffer, { to: { x: 1, y: 1, width: 3, height: 3 } });
  pair.step(ADD_AMOUNT, { amount: 0.1 });
  const chain = createShaderChain([ADD_AMOUNT]);
  chain.apply(chain.apply(pair));
  const picker = createPicker();
  picker.draw(() => {
    background(9);
    picker.tag(1);
    box(4);
  });
  picker.highlight(1, { fill: "#00000000", strokeWeight: 0 });
  const reads = [buffer.readPixelsAsync(1), picker.pickAsync(1, 1)];
  for (const each of [buffer, pair, chain, picker]) each.dispose();
  return Promise.all(reads);
}

const scenarios = {
  attachments() {
    const buffer = createMultiBuffer(MIXED);
    buffer.pass(THREE);
    const read = buffer.textures.map((_, index) => [...buffer.readPixels(index)]);
    const shown = [0, 1].map((index) => {
      clear();
      image(buffer.textures[index], -8, -4);
      return canvasPixels();
    });
    buffer.draw(() => flat("red", -8, -4, 2, 2));
    const plain = [at(buffer, 0, 1, 1), at(buffer, 0, 1, 6), at(buffer, 1, 1, 1)];
    buffer.draw(() => clear());
    const cleared = [at(buffer, 0, 5, 5), at(buffer, 1, 5, 5)];
    buffer.pass(
      glsl("layout(location = 1) out vec4 o[2]; void main() { o[0] = vec4(1); o[1] = vec4(7); }"),
    );
    const sparse = [0, 1, 2].map((index) => at(buffer, index, 0, 0));
    return { read, shown, plain, cleared, sparse };
  },

  antialiased() {
    const buffer = createMultiBuffer({ attachments: 3, antialias: true });
    buffer.pass(THREE);
    clear();
    image(buffer.textures[1], -8, -4);
    return [at(buffer, 0, 5, 3), at(buffer, 1, 5, 3), get(5, 3)];
  },

  nesting() {
    const outer = createMultiBuffer({ attachments: 2 });
    const inner = createMultiBuffer({ attachments: 3, width: 4, height: 4 });
    const own = createFramebuffer({ width: 2, height: 2 });
    background(0);
    outer.begin();
    inner.begin();
    own.draw(() => background("yellow"));
    const early = messageOf(() => outer.end());
    flat("blue", -2, -2, 4, 4);
    inner.end();
    flat("lime", 0, 0, 8, 4);
    outer.end();
    flat("red", -8, -4, 8, 4);
    const seen = [own.get(0, 0), at(inner, 0, 3, 3), at(outer, 0, 15, 7), at(outer, 0, 7, 3)];
    return { early, seen: [...seen, get(7, 3), get(8, 4)].map((each) => [...each]) };
  },

  resizing() {
    const follower = createMultiBuffer({ attachments: 3 });
    const dense = createMultiBuffer({ attachments: 3, width: 2, height: 2, density: 2 });
    dense.pass(THREE);
    dense.resize(8, 4);
    resizeCanvas(32, 16, true);
    for (const buffer of [follower, dense]) buffer.pass(THREE);
    const seen = [at(follower, 0, 31, 15), at(follower, 1, 31, 15), at(dense, 0, 15, 7)];
    resizeCanvas(16, 8, true);
    return seen;
  },

  blitting() {
    const [source, target] = [createMultiBuffer(MIXED), createMultiBuffer(MIXED)];
    source.pass(THREE);
    target.blit(source.textures[2], { attachment: 2 });
    target.blit(source, {
      attachment: 1,
      from: { x: 3, y: 1, width: 2, height: 2 },
      to: { x: 10, y: 2, width: 4, height: 4 },
    });
    const picture = createImage(1, 2);
    picture.set(0, 0, color("red"));
    picture.set(0, 1, color("blue"));
    picture.updatePixels();
    target.blit(picture);
    return {
      whole: [...target.readPixels(2)],
      part: [at(target, 1, 10, 2), at(target, 1, 13, 5), at(target, 1, 14, 5)],
      picture: [at(target, 0, 0, 0), at(target, 0, 0, 7)],
    };
  },

  feedback() {
    const pair = createPingPong({ attachments: 2, format: FLOAT, textureFiltering: NEAREST });
    pair.step(single("vec4(1)"));
    const fibonacci = glsl(`layout(location = 0) out vec4 next;
      layout(location = 1) out vec4 last;
      void main() { last = texture(tex0, vTexCoord); next = last + texture(tex1, vTexCoord); }`);
    for (let turn = 0; turn < 19; turn++) pair.step(fibonacci);
    return [at(pair, 0, 3, 3)[0], at(pair, 1, 3, 3)[0], at(pair.previous, 0, 3, 3)[0]];
  },

  chain() {
    const source = createMultiBuffer({ format: FLOAT });
    source.pass(single("vec4(floor(vTexCoord.y * 8.0))"));
    const triple = createFilterShader(`precision highp float;
      varying vec2 vTexCoord; uniform sampler2D tex0;
      void main() { gl_FragColor = texture2D(tex0, vTexCoord) * 3.0; }`);
    const chain = createShaderChain(
      [
        { shader: ADD_AMOUNT, uniforms: { amount: 10 } },
        triple,
        single("texture(tex0, vTexCoord) - texture(original, vTexCoord) + amount"),
      ],
      { format: FLOAT, textureFiltering: NEAREST },
    );
    const run = (input) => {
      chain.apply(input, { amount: 100 });
      return Math.round(at(chain.output, 0, 0, 2)[0] * 100) / 100;
    };
    // None of these may reach the passes.
    lights();
    texture(createImage(1, 1));
    rectMode(CENTER);
    blendMode(MULTIPLY);
    const seen = [run(source), run(chain.output)];
    chain.passes[1].enabled = false;
    seen.push(run(source));
    chain.passes.length = 0;
    blendMode(BLEND);
    return [...seen, run(source)];
  },

  async reading() {
    const gl = drawingContext;
    const buffer = createMultiBuffer(MIXED);
    buffer.pass(THREE);
    const calls = [];
    for (const name of ["readPixels", "getBufferSubData", "finish"]) {
      gl[name] = (...args) => {
        calls.push(typeof args[6] === "number" ? "queued" : name);
        WebGL2RenderingContext.prototype[name].apply(gl, args);
      };
    }
    const pending = [buffer.readPixelsAsync(0), buffer.readPixelsAsync(2)];
    for (const name of ["readPixels", "getBufferSubData", "finish"]) delete gl[name];
    buffer.draw(() => background("red"));
    const meanwhile = [...buffer.texture.get(0, 0)];
    return { calls, meanwhile, read: (await Promise.all(pending)).map((each) => [...each]) };
  },

  async picking() {
    const picker = createPicker();
    const thing = { name: "thing" };
    const scene = () => {
      background(0);
      lights();
      picker.tag(0);
      flat("black", -8, -4, 8, 4);
      picker.tag(thing);
      flat("#ff000040", 0, 0, 8, 4);
      picker.tag("behind");
      translate(0, 0, -1);
      flat("white", -4, -4, 8, 4);
      picker.tag();
      translate(0, 0, 2);
      flat("black", 6, 2, 2, 2);
      picker.tag("line");
      stroke(0);
      strokeWeight(2);
      line(-8, 3, -2, 3);
    };
    const points = [0.5, 0.5, 6, 1, 10, 1, 10, 5, 15, 7, 3, 7, 15, 0, -1, 0, 3, 99];
    const pickAll = (method) =>
      Array.from({ length: 9 }, (_, index) =>
        picker[method](...points.slice(index * 2).slice(0, 2)),
      );
    const before = picker.pick(1, 1);
    background("blue");
    picker.draw(scene);
    const untouched = canvasPixels().every((value, index) => value === [0, 0, 255, 255][index % 4]);
    const onCanvas = pickAll("pick");
    picker.highlight(0, { fill: "red", stroke: color("lime"), strokeWeight: 1 });
    const lit = [get(0, 0), get(7, 3), get(8, 1), get(3, 4), get(9, 1), get(3, 5)];
    const pending = pickAll("pickAsync");
    const buffer = createMultiBuffer({ attachments: 2, width: 16, height: 8, density: 2 });
    buffer.draw(() => picker.draw(scene));
    const inBuffer = pickAll("pick");
    picker.draw(() => picker.tag("later"));
    const same = onCanvas[3] === thing;
    return { before, untouched, same, onCanvas, inBuffer, lit, later: await Promise.all(pending) };
  },

  graphics() {
    const layer = createGraphics(16, 8, WEBGL);
    layer.pixelDensity(1);
    const [buffer, picker] = [layer.createMultiBuffer(MIXED), layer.createPicker()];
    buffer.pass(THREE);
    picker.draw(() => {
      picker.tag("corner");
      layer.noStroke();
      layer.rect(-8, -4, 4, 4);
    });
    picker.highlight("corner", { fill: "red" });
    const seen = [at(buffer, 2, 5, 3), picker.pick(1, 1), [...layer.get(1, 1)]];
    buffer.dispose();
    picker.dispose();
    return seen;
  },

  manyIds() {
    const picker = createPicker();
    const buffer = createMultiBuffer({ width: 30, height: 10 });
    const cell = (index) => [index % 30, Math.floor(index / 30)];
    buffer.draw(() =>
      picker.draw(() => {
        noStroke();
        for (let index = 0; index < 300; index++) {
          // The last cell returns to an id from an earlier batch.
          picker.tag(index % 299);
          rect(cell(index)[0] - 15, cell(index)[1] - 5, 1, 1);
        }
      }),
    );
    return [0, 1, 127, 128, 253, 254, 255, 298, 299].map((index) => picker.pick(...cell(index)));
  },

  async unchanged() {
    const paint = (interruption) => {
      background(30);
      push();
      camera(5, -9, 800, 0, 0, 0, 0, 1, 0);
      directionalLight(255, 200, 90, 1, 1, -1);
      rectMode(CENTER);
      rotateZ(0.3);
      fill(200, 150);
      stroke("teal");
      box(4);
      push();
      clip(() => circle(0, 0, 11));
      blendMode(ADD);
      const done = interruption();
      rect(0, 0, 14, 3);
      blendMode(BLEND);
      pop();
      sphere(1, 4, 3);
      pop();
      return [canvasPixels(), done];
    };
    const [expected] = paint(() => {});
    const [actual, done] = paint(useEverything);
    await done;
    const patched = Object.keys(drawingContext).filter((key) => /^(draw|clear)/.test(key));
    return { expected, actual, after: paint(() => {})[0], patched };
  },

  refusals() {
    const gl = drawingContext;
    const buffer = createMultiBuffer({ attachments: 2 });
    const gone = createMultiBuffer();
    gone.dispose();
    gone.dispose();
    const objects = live.size;
    const incomplete = () => {
      // No combination of settings makes the software renderer refuse a buffer.
      gl.checkFramebufferStatus = () => gl.FRAMEBUFFER_UNSUPPORTED;
      try {
        createMultiBuffer({ attachments: 2 });
      } finally {
        delete gl.checkFramebufferStatus;
      }
    };
    const messages = [
      () => createMultiBuffer({ attachments: 99 }),
      () => buffer.resize(1e6, 1),
      incomplete,
      () => createPingPong({ atachments: 2 }),
      () => createMultiBuffer({ width: 4 }),
      () => buffer.readPixels(2),
      () => buffer.readPixels(0, { x: 15, y: 0, width: 2, height: 1 }),
      () => buffer.pass(single("nonsense")),
      () => buffer.pass(ADD_AMOUNT, { tex0: buffer.textures[1] }),
      () => buffer.blit(buffer),
      () => buffer.end(),
      () => buffer.draw(() => buffer.resize(2, 2)),
      () => gone.begin(),
      () => createShaderChain([undefined]),
      () => createGraphics(2, 2).createPicker(),
    ].map(messageOf);
    return {
      messages,
      most: gl.getParameter(gl.MAX_DRAW_BUFFERS),
      side: gl.getParameter(gl.MAX_TEXTURE_SIZE),
      state: [live.size - objects, gl.getParameter(gl.FRAMEBUFFER_BINDING), buffer.width],
    };
  },

  async leaks() {
    // The first round fills p5's own caches of geometry and shaders.
    await useEverything();
    const baseline = new Set(live);
    const extra = () => [...live].filter((object) => !baseline.has(object)).map(String);
    await useEverything();
    const afterDispose = extra();
    createPingPong({ attachments: 3 }).step(THREE);
    const inUse = extra().length;
    await p5.instance.remove();
    return { afterDispose, inUse, afterRemove: extra() };
  },
};

/** Runs a scenario, and disposes of what it made. */
async function runScenario(name) {
  const gl = drawingContext;
  const made = [];
  const scope = ["createMultiBuffer", "createPingPong", "createShaderChain", "createPicker"];
  const originals = scope.map((method) => Object.getOwnPropertyDescriptor(window, method));
  for (const method of scope) {
    const create = window[method];
    const value = (...args) => made[made.push(create(...args)) - 1];
    Object.defineProperty(window, method, { value, configurable: true });
  }
  push();
  const pending = scenarios[name]();
  pop();
  const result = await pending;
  scope.forEach((method, index) => Object.defineProperty(window, method, originals[index]));
  for (const each of made) each.dispose();
  return { result, glError: gl.getError() };
}

function setup() {
  createCanvas(16, 8, WEBGL);
  setAttributes("antialias", false);
  pixelDensity(1);
  noLoop();
}

function draw() {
  window.ready = true;
}
