type Gl = WebGLRenderingContext | WebGL2RenderingContext;
interface QuerySetProps {
    type: "occlusion" | "timestamp";
    count: number;
}
declare class QuerySet {
    readonly props: Readonly<QuerySetProps>;
    constructor(context: object, props: QuerySetProps);
    writeTimestamp(index: number): void;
    submit(): void;
    beginOcclusionQuery(index: number): void;
    endOcclusionQuery(): void;
    isResultAvailable(index?: number): boolean;
    readResults({ firstQuery, queryCount, }?: {
        firstQuery?: number;
        queryCount?: number;
    }): Promise<bigint[]>;
    readTimestampDuration(beginIndex: number, endIndex: number): Promise<number>;
    dispose(): void;
    destroy(): void;
}
interface RenderPassProps {
    timestampQuerySet?: QuerySet;
    beginTimestampIndex?: number;
    endTimestampIndex?: number;
    occlusionQuerySet?: QuerySet;
}
interface RenderPass {
    beginOcclusionQuery(index: number): void;
    endOcclusionQuery(): void;
    end(): void;
}
interface CommandEncoder {
    writeTimestamp(querySet: QuerySet, index: number): void;
    beginRenderPass(props?: RenderPassProps): RenderPass;
}
declare class Device {
    readonly gl: Gl;
    readonly features: ReadonlySet<string>;
    readonly commandEncoder: CommandEncoder;
    constructor(context: object);
    get isLost(): boolean;
    createQuerySet(props: QuerySetProps): QuerySet;
    createCommandEncoder({ timeProfilingQuerySet: profile, }?: {
        timeProfilingQuerySet?: QuerySet;
    }): CommandEncoder;
    beginRenderPass(props?: RenderPassProps): RenderPass;
    submit(): void;
}
export { type CommandEncoder as C, Device as D, type Gl as G, QuerySet as Q, type RenderPass as R, type QuerySetProps as a, type RenderPassProps as b };
