interface PaperOptions {
    tooth?: number;
    grain?: number;
    spread?: number;
    dryness?: number;
    weave?: number;
    relief?: number;
}
declare function paper(options?: PaperOptions): void;
declare function noPaper(): void;
declare function dry(): void;
export { type PaperOptions, dry, noPaper, paper };
