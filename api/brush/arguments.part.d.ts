type ColorValue = string | number | object;
type PointValue = readonly number[] | {
    readonly x: number;
    readonly y: number;
};
export type { ColorValue as C, PointValue as P };
