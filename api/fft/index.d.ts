import { P5Class } from "@p5-atelier/core";
declare const NAMED_BANDS: {
    readonly bass: readonly [
        20,
        140
    ];
    readonly lowMid: readonly [
        140,
        400
    ];
    readonly mid: readonly [
        400,
        2600
    ];
    readonly highMid: readonly [
        2600,
        5200
    ];
    readonly treble: readonly [
        5200,
        14000
    ];
};
type BandName = keyof typeof NAMED_BANDS;
interface OctaveBand {
    lo: number;
    ctr: number;
    hi: number;
}
interface OnsetOptions {
    band?: BandName | readonly [
        low: number,
        high: number
    ];
    sensitivity?: number;
    gapSeconds?: number;
}
interface DecodedAudio {
    readonly sampleRate: number;
    readonly numberOfChannels: number;
    getChannelData(channel: number): Float32Array;
}
type FFTInput = AudioNode | HTMLMediaElement | MediaStream | DecodedAudio | object;
declare class Amplitude {
    normalize: boolean;
    constructor(smoothing?: number);
    get volume(): number;
    getNode(): AudioNode;
    setInput(input?: FFTInput | null, smoothing?: number): void;
    getLevel(channel?: number): number;
    smooth(smoothing?: number): void;
    toggleNormalize(isOn?: boolean): void;
    dispose(): void;
}
declare class AudioIn {
    readonly output: GainNode;
    stream?: MediaStream;
    constructor(onError?: ((error: unknown) => void) | undefined);
    get enabled(): boolean;
    start(onStart?: () => void, onError?: ((error: unknown) => void) | undefined): Promise<void>;
    stop(): void;
    getLevel(smoothing?: number): number;
    amp(gain: number): void;
    connect(target?: AudioNode | {
        getNode(): AudioNode;
    }): void;
}
type FFTState = AudioContextState | "buffer" | "no input";
declare class FFT {
    bass: [
        number,
        number
    ];
    lowMid: [
        number,
        number
    ];
    mid: [
        number,
        number
    ];
    highMid: [
        number,
        number
    ];
    treble: [
        number,
        number
    ];
    constructor(smoothing?: number, bins?: number);
    get bins(): number;
    set bins(bins: number);
    get smoothing(): number;
    set smoothing(smoothing: number);
    get analyser(): AnalyserNode;
    get freqDomain(): Uint8Array;
    get timeDomain(): Uint8Array;
    get sampleRate(): number;
    get state(): FFTState;
    getNode(): AudioNode;
    setInput(input?: FFTInput | null): void;
    seek(seconds: number, frameRate?: number): void;
    resume(): Promise<void>;
    smooth(smoothing?: number): number;
    waveform(bins?: number | string | object, precision?: string): number[];
    analyze(bins?: number | "dB" | object, scale?: "dB"): number[];
    getEnergy(bandOrFrequency: BandName | number, secondFrequency?: number): number;
    getFreq(bandOrFrequency: BandName | number, secondFrequency?: number): number;
    getCentroid(): number;
    linAverages(count?: number): number[];
    logAverages(bands?: readonly OctaveBand[]): number[];
    getOctaveBands(perOctave?: number, firstCenter?: number): OctaveBand[];
    isOnset(options?: BandName | OnsetOptions): boolean;
    getOnsets(options?: BandName | OnsetOptions): number[];
    dispose(): void;
}
interface EnergySource {
    getEnergy(low: number, high: number): number;
}
declare class PeakDetect {
    isDetected: boolean;
    energy: number;
    penergy: number;
    currentValue: number;
    cutoff: number;
    cutoffMult: number;
    decayRate: number;
    framesSinceLastPeak: number;
    f1: number;
    f2: number;
    threshold: number;
    framesPerPeak: number;
    constructor(low?: number, high?: number, threshold?: number, framesPerPeak?: number);
    update(fft: EnergySource): void;
    onPeak<Value>(listener: (energy: number, value: Value) => void, value?: Value): void;
}
declare function registerFFT(p5: P5Class, options?: {
    replace?: boolean;
}): boolean;
export { Amplitude, AudioIn, type BandName, type DecodedAudio, type EnergySource, FFT, type FFTInput, type FFTState, type OctaveBand, type OnsetOptions, PeakDetect, registerFFT };
