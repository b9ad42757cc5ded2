import { C as Clock } from "./clock.part.js";
interface Block {
    readonly disposed: boolean;
    dispose(): void;
    disposeAsync(): Promise<void>;
    [Symbol.dispose](): void;
    [Symbol.asyncDispose](): Promise<void>;
}
interface BlockSummary {
    name: string;
    count: number;
    total: number;
    avg: number;
    min: number;
    max: number;
}
interface Blocks {
    sbegin: (name: string, show?: boolean) => Block;
    abegin: (name: string, show?: boolean) => Block;
    measure: <Result>(name: string, work: () => Result, show?: boolean) => Result;
    summary: (name: string, show?: boolean) => BlockSummary | null;
    memSnapshot: () => {
        heapUsed: number;
        heapTotal: number;
    } | null;
    clear: () => void;
}
declare function createBlocks(clock?: Clock): Blocks;
declare const blocks: Blocks;
declare const sbegin: (name: string, show?: boolean) => Block;
declare const abegin: (name: string, show?: boolean) => Block;
declare const measure: <Result>(name: string, work: () => Result, show?: boolean) => Result;
declare const summary: (name: string, show?: boolean) => BlockSummary | null;
declare const memSnapshot: () => {
    heapUsed: number;
    heapTotal: number;
} | null;
declare const clear: () => void;
export { type Block, type BlockSummary, type Blocks, abegin, clear, createBlocks, blocks as default, measure, memSnapshot, sbegin, summary };
