// Recolour a picture
// A picture's own six colours, then three inks with two kinds of dither. Drop a photo to try yours.

const WIDE = 390;
const HIGH = 250;
let picture;

function setup() {
  createCanvas(880, 640).drop((file) => {
    if (file.type === "image") loadImage(file.data, usePhoto);
  });
  noLoop();
  picture = createGraphics(WIDE, HIGH);
  picture.pixelDensity(1);
  paintSunset(picture);
}

function usePhoto(photo) {
  picture.clear();
  picture.image(photo, 0, 0, WIDE, HIGH, 0, 0, photo.width, photo.height, COVER);
  redraw();
}

function draw() {
  background("#f7f3ea");
  noStroke();
  noSmooth();
  const own = createPaletteFromImage(picture, { amount: 6 });
  const inks = createPalette("1d2a5b-f0605d-fdf0c8");
  drawPanel(0, "The picture, and its colours by weight", picture, own);
  drawPanel(1, "In those colours", own.recolor(picture), own.clone());
  drawPanel(2, "Three inks, error diffusion", inks.recolor(picture, { dither: true }), inks);
  drawPanel(3, "Three inks, ordered", inks.recolor(picture, { dither: "ordered" }), inks);
}

function drawPanel(place, caption, content, palette) {
  let x = 40 + (place % 2) * (WIDE + 20);
  const y = 38 + floor(place / 2) * (HIGH + 56);
  fill("#2b2622");
  textSize(13);
  text(caption, x, y - 8);
  image(content, x, y);
  const total = palette.swatches.reduce((sum, swatch) => sum + swatch.weight, 0);
  for (const { color, weight } of palette.swatches) {
    fill(color);
    rect(x, y + HIGH + 4, (WIDE * weight) / total, 14);
    x += (WIDE * weight) / total;
  }
}

function paintSunset(layer) {
  const sky = createPalette("232a63-7a4a8f-ee6f68-ffc878");
  const shore = 168;
  noiseSeed(9);
  layer.noStroke();
  for (let y = 0; y < HIGH; y++) {
    const place = y < shore ? y / shore : 0.85 - (0.8 * (y - shore)) / (HIGH - shore);
    layer.fill(sky.lerp(place, { space: "oklab" }));
    layer.rect(0, y, WIDE, 1);
  }
  for (let size = 200; size > 56; size -= 4) {
    layer.fill(255, 214, 150, 6);
    layer.circle(250, 116, size);
  }
  layer.fill("#fff3d0");
  layer.circle(250, 116, 56);
  for (let y = shore + 3; y < HIGH; y += 3) {
    const glint = 110 * noise(y) ** 2 + 6;
    layer.fill(255, 230, 175, map(y, shore, HIGH, 240, 70));
    layer.rect(250 - glint / 2 + 30 * (noise(y, 5) - 0.5), y, glint, 1.5);
  }
  ["#a8577a", "#5d3a6e", "#25214a"].forEach((shade, range) => {
    layer.fill(shade);
    for (let x = 0; x < WIDE; x++) {
      const coast = max(0, abs(x - 255) - range * 42) / 255;
      const rise = coast * (190 - range * 30) * noise(x / 60, range * 3);
      layer.rect(x, shore - rise, 1, rise * 1.3);
    }
  });
}
