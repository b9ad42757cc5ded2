// Drum machine
// A loop that the sketch synthesises, shown as a spectrum, a waveform, band energies and onsets.
// It is analysed in silence from its buffer. Click to hear it, and to analyse it live.

const SECONDS = 4;
const names = ["bass", "lowMid", "mid", "highMid", "treble"];
const inks = ["#ff5d73", "#ff9f5a", "#ffe08a", "#6fe3c1", "#7aa8ff"];
let fft, song, player;
let ripples = [];

function setup() {
  createCanvas(720, 480);
  song = compose();
  fft = new p5.FFT(0.7);
  fft.setInput(song);
}

function compose() {
  const sampleRate = 44100;
  const buffer = new AudioBuffer({ length: SECONDS * sampleRate, sampleRate });
  const samples = buffer.getChannelData(0);
  const notes = [0, 7, 12, 15, 3, 10, 15, 19, 5, 12, 17, 20, 7, 14, 19, 22];
  const wave = (turns) => Math.sin(2 * Math.PI * turns);
  for (let index = 0; index < samples.length; index++) {
    const time = index / sampleRate;
    const [beat, step] = [time % 0.5, time % 0.25];
    const pitch = 220 * 2 ** (notes[Math.floor(time * 4)] / 12);
    const kick = wave(50 * beat - 2 * Math.exp(-40 * beat)) * Math.exp(-14 * beat);
    const hat = (Math.random() * 2 - 1) * Math.exp(-22 * ((time + 0.25) % 0.5));
    const bell = wave(pitch * step + 0.5 * wave(2 * pitch * step)) * Math.exp(-14 * step);
    samples[index] = 0.3 * kick + 0.07 * hat + 0.1 * bell;
  }
  return buffer;
}

function mousePressed() {
  if (player) {
    player.context.close();
    player = undefined;
    fft.setInput(song);
  } else {
    player = new AudioBufferSourceNode(new AudioContext(), { buffer: song, loop: true });
    player.connect(player.context.destination);
    player.start();
    fft.setInput(player);
  }
}

function draw() {
  if (!player) fft.seek((millis() / 1000) % SECONDS);
  fft.analyze();
  if (fft.isOnset("bass")) ripples.push(millis());
  background("#12132a");

  push();
  translate(width / 2, 205);
  noFill();
  ripples = ripples.filter((born) => millis() - born < 1200);
  for (const born of ripples) {
    const age = (millis() - born) / 1200;
    stroke(255, 93, 115, 160 * (1 - age));
    circle(0, 0, 160 + 560 * age);
  }
  drawSpectrum();
  stroke("#f3efe6");
  strokeWeight(1.5);
  beginShape();
  fft.waveform().forEach((sample, index) => vertex(index / 8.53 - 60, sample * 120));
  endShape();
  pop();

  drawMeters();
}

function drawSpectrum() {
  const levels = fft.logAverages(fft.getOctaveBands(6, 40));
  strokeWeight(3);
  levels.forEach((level, index) => {
    const place = index / levels.length;
    const [from, to] = [floor(place * 4), floor(place * 4) + 1];
    stroke(lerpColor(color(inks[from]), color(inks[to]), fract(place * 4)));
    const angle = ((index + 0.5) / levels.length) * PI;
    const reach = 82 + level * 0.4;
    for (const side of [-1, 1]) {
      line(side * 80 * sin(angle), 80 * cos(angle), side * reach * sin(angle), reach * cos(angle));
    }
  });
}

function drawMeters() {
  noStroke();
  textSize(13);
  names.forEach((name, index) => {
    const x = 30 + index * 136;
    fill("#2a2c4d");
    rect(x, 446, 116, 6, 3);
    fill(inks[index]);
    rect(x, 446, 6 + (fft.getEnergy(name) / 255) * 110, 6, 3);
    text(name, x, 436);
  });
  fill("#a9acd0");
  text(player ? "Click for silence" : "Click for sound", 30, 36);
  text(`centroid ${round(fft.getCentroid())} Hz`, 574, 36);
}
