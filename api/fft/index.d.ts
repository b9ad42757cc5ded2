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
type FFTState = AudioContextState | "buffer" | "no input";
declare class FFT {
    constructor(smoothing?: number, bins?: number);
    get bins(): number;
    set bins(bins: number);
    get smoothing(): number;
    set smoothing(smoothing: number);
    get sampleRate(): number;
    get state(): FFTState;
    getNode(): AudioNode;
    setInput(input?: FFTInput | null): void;
    seek(seconds: number, frameRate?: number): void;
    resume(): Promise<void>;
    smooth(smoothing?: number): number;
    waveform(bins?: number | string, precision?: string): number[];
    analyze(bins?: number | "dB", scale?: "dB"): number[];
    getEnergy(bandOrFrequency: BandName | number, secondFrequency?: number): number;
    getCentroid(): number;
    linAverages(count?: number): number[];
    logAverages(bands?: readonly OctaveBand[]): number[];
    getOctaveBands(perOctave?: number, firstCenter?: number): OctaveBand[];
    isOnset(options?: BandName | OnsetOptions): boolean;
    getOnsets(options?: BandName | OnsetOptions): number[];
    dispose(): void;
}
declare function registerFFT(p5: P5Class, options?: {
    replace?: boolean;
}): boolean;
export { type BandName, type DecodedAudio, FFT, type FFTInput, type FFTState, type OctaveBand, type OnsetOptions, registerFFT };
