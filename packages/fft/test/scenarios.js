// Runs in the page. Each scenario returns what it saw.

const { FFT } = atelierFFT;
const peakOf = (spectrum) => spectrum.indexOf(Math.max(...spectrum));
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The frequency at the spectrum's peak, once there is a steady one. */
async function pitchOf(fft) {
  for (let last, same = 0; ; await pause(40)) {
    const spectrum = fft.analyze("dB");
    const peak = peakOf(spectrum);
    same = peak === last && spectrum[peak] > -50 ? same + 1 : 0;
    if (same === 3) return (peak * fft.sampleRate) / 2 / fft.bins;
    last = peak;
  }
}

/** Plays a buffer in a context that stops at each of `times` for `visit`, whatever the load. */
async function stepThrough(buffer, times, fft, visit) {
  const context = new OfflineAudioContext(2, buffer.length, buffer.sampleRate);
  const player = new AudioBufferSourceNode(context, { buffer });
  player.connect(context.destination);
  player.start();
  fft.setInput(player);
  const analyser = new AnalyserNode(context, { fftSize: fft.bins * 2 });
  player.connect(analyser);
  const seen = times.map(async (time) => {
    await context.suspend(time);
    try {
      return visit(context.currentTime, analyser);
    } finally {
      context.resume();
    }
  });
  await context.startRendering();
  return Promise.all(seen);
}

function bufferOf(sampleRate, seconds, ...signals) {
  const length = sampleRate * seconds;
  const buffer = new AudioBuffer({ sampleRate, length, numberOfChannels: signals.length });
  signals.forEach((signal, channel) =>
    buffer
      .getChannelData(channel)
      .forEach((_, index, all) => (all[index] = signal(index / sampleRate))),
  );
  return buffer;
}

const sine = (frequency, amplitude) => (time) =>
  amplitude * Math.sin(2 * Math.PI * frequency * time);

/** A second of 1 kHz as a WAV file. */
function toneUrl() {
  const samples = Int16Array.from({ length: 44100 }, (_, index) => sine(1000, 3000)(index / 44100));
  const words = (...values) => new Uint32Array(values);
  const format = words(16, 0x10001, 44100, 88200, 0x100002);
  const parts = ["RIFF", words(88236), "WAVEfmt ", format, "data", words(88200), samples];
  return URL.createObjectURL(new Blob(parts, { type: "audio/wav" }));
}

const scenarios = {
  async tone(sampleRate, frequency) {
    const fft = new FFT(0);
    const buffer = bufferOf(sampleRate, 0.2, sine(frequency, 0.02));
    const names = ["bass", "lowMid", "mid", "highMid", "treble"];
    const [seen] = await stepThrough(buffer, [0.1], fft, () => ({
      bin: peakOf(fft.analyze()),
      band: names[peakOf(names.map((name) => fft.getEnergy(name)))],
      octave: fft.getOctaveBands()[peakOf(fft.logAverages())],
      centroid: fft.getCentroid(),
      amplitude: Math.max(...fft.waveform()),
    }));
    return seen;
  },

  async agreement(sampleRate, bins) {
    const sweep = (time) => 0.1 * Math.sin(20000 * time * time);
    const buffer = bufferOf(sampleRate, 0.6, sweep, (time) => (((time * 170) % 1) - 0.5) * time);
    const [live, offline] = [new FFT(0.8, bins), new FFT(0.8, bins)];
    offline.setInput(buffer);
    const times = Array.from({ length: 30 }, (_, frame) => ((frame + 1) * 768 - 1) / sampleRate);
    const gap = (first, second) =>
      Math.max(...first.map((value, i) => Math.abs(value - second[i])));
    return stepThrough(buffer, times, live, (now, analyser) => {
      const [bytes, samples] = [new Uint8Array(bins), new Float32Array(bins * 2)];
      analyser.getByteFrequencyData(bytes);
      analyser.getFloatTimeDomainData(samples);
      offline.seek(now, sampleRate / 768);
      return {
        loudest: Math.max(...bytes),
        spectrum: Math.max(gap(offline.analyze(), bytes), gap(live.analyze(), bytes)),
        waveform: Math.max(
          ...[offline, live].map((fft) => gap(fft.waveform(), samples.slice(bins))),
        ),
      };
    });
  },

  async onsets(frameRate) {
    const kick = (time) => (time < 0.3 ? 0 : sine(60, 0.5)((time - 0.3) % 0.5));
    const buffer = bufferOf(
      48000,
      2.1,
      (time) => kick(time) * Math.exp(-14 * ((time + 0.2) % 0.5)),
    );
    const fft = new FFT();
    const times = Array.from({ length: 2 * frameRate }, (_, frame) => (frame + 1) / frameRate);
    return (await stepThrough(buffer, times, fft, (now) => fft.isOnset() && now)).filter(Boolean);
  },

  async media() {
    const context = new AudioContext();
    const tone = new OscillatorNode(context, { frequency: 3000 });
    const { stream } = tone.connect(context.createMediaStreamDestination());
    tone.start();
    const element = createAudio(toneUrl());
    const [first, second] = [new p5.FFT(0), new p5.FFT(0)];
    first.setInput(element);
    second.setInput(element.elt);
    element.elt.loop = true;
    await element.elt.play();
    const pitches = [await pitchOf(first), await pitchOf(second)];
    first.setInput(stream);
    pitches.push(await pitchOf(first), await pitchOf(second));
    await p5.instance.remove();
    return { pitches, state: first.state };
  },

  async beside() {
    const play = (frequency) => {
      const oscillator = new p5.Oscillator(frequency);
      oscillator.amp(0.2);
      oscillator.start();
      return oscillator;
    };
    const low = play(1000);
    const [whole, single, fed] = [new FFT(0), new FFT(0), new FFT(0)];
    const pitches = [await pitchOf(whole)];
    const high = play(3000);
    single.setInput(high);
    pitches.push(await pitchOf(single));
    while (whole.analyze() && whole.getEnergy(3000) < 200) await pause(40);
    low.disconnect();
    low.connect(fed);
    pitches.push(await pitchOf(fed));
    while (whole.analyze() && whole.getEnergy(1000) > 50) await pause(40);
    pitches.push(await pitchOf(whole));
    return { pitches, isOurs: p5.FFT === FFT };
  },
};

function setup() {
  noCanvas();
  noLoop();
  window.ready = true;
}
