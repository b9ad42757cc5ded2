type Length = string | number;
interface PageOptions {
    size?: string;
    width?: Length;
    height?: Length;
    margin?: Length;
}
export type { Length as L, PageOptions as P };
