import { Random, Sketch, Seed, P5Class } from "@p5-atelier/core";
import { concaveHullXY } from "./hull.js";
declare function isSimdAvailable(): boolean;
interface Numbers {
    [index: number]: number;
    readonly length: number;
}
type ReadonlyNumbers = ArrayLike<number>;
type Vector3 = [
    x: number,
    y: number,
    z: number
];
type Path = readonly ReadonlyNumbers[];
interface PointLike {
    readonly x: number;
    readonly y: number;
    readonly z?: number;
}
type Axis = 1 | 2 | 3 | -1 | -2 | -3;
declare function createBuffer(count: number, size?: number): Float32Array<ArrayBuffer>;
declare function packVectors(vectors: readonly (ReadonlyNumbers | PointLike)[], size?: 2 | 3): Float32Array<ArrayBuffer>;
declare function unpackVectors(packed: ReadonlyNumbers): Vector3[];
declare function getVector<Out extends Numbers>(out: Out, packed: ReadonlyNumbers, index: number): Out;
declare function setVector<Out extends Numbers>(packed: Out, index: number, vector: ReadonlyNumbers): Out;
type NeighborVisitor = (index: number, distanceSq: number) => void;
type PairVisitor = (first: number, second: number, distanceSq: number) => void;
declare class NeighborGrid {
    constructor(cellSize: number);
    update(positions: ReadonlyNumbers): this;
    within(point: ReadonlyNumbers, radius: number): number[];
    forEachWithin(point: ReadonlyNumbers, radius: number, visit: NeighborVisitor): void;
    forEachNeighbor(index: number, radius: number, visit: NeighborVisitor): void;
    forEachPair(radius: number, visit: PairVisitor): void;
}
declare function bulkAdd<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function bulkAddScaled<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, factor: number): Out;
declare function bulkLerp<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out;
declare function bulkTranslate<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers, offset: number | ReadonlyNumbers): Out;
declare function bulkScale<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers, factor: number | ReadonlyNumbers): Out;
declare function bulkLimit<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers, longest: number): Out;
declare function bulkNormalize<Out extends Numbers>(out: Out, vectors?: ReadonlyNumbers): Out;
declare function bulkLengths<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers): Out;
declare function bulkApplyMatrix3<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers, matrix: ReadonlyNumbers): Out;
declare function bulkApplyMatrix4<Out extends Numbers>(out: Out, points: ReadonlyNumbers, matrix: ReadonlyNumbers): Out;
declare function bulkApplyQuaternion<Out extends Numbers>(out: Out, vectors: ReadonlyNumbers, quaternion: ReadonlyNumbers): Out;
declare function bulkBounds(low: Numbers, high: Numbers, points: ReadonlyNumbers): void;
declare function intersectLineSegmentsXY(a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers, d: ReadonlyNumbers, out?: Numbers): boolean;
declare function calcNormalFromPathNewellMethod<Out extends Numbers>(out: Out, path: Path): Out;
declare function calcNormalFromIndexedPathNewellMethod<Out extends Numbers>(out: Out, indices: ReadonlyNumbers, vertices: Path): Out;
declare function calcNormalFromPath<Out extends Numbers>(out: Out, path: Path): Out;
declare function computePathArea(contours: Path | readonly Path[], polygonal?: boolean): number;
declare function computePathCenter<Out extends Numbers>(out: Out, path: Path): Out;
type Stream = Pick<Random, "next">;
type RandomSource = Stream | (Sketch & {
    random(): number;
});
declare function setRandomSeed(seed?: Seed): void;
type PolarPoint = [
    azimuth: number,
    altitude: number
];
declare function pointCloud_Fibonacci(count?: number, radius?: number, dome?: boolean): Vector3[];
declare function pointCloud_Geodesic(detail?: number, radius?: number, dome?: boolean): Vector3[];
declare function pointCloud_Random(count?: number, radius?: number, dome?: boolean, source?: RandomSource): Vector3[];
declare function pointCloud_LatLong(latRings?: number, lngRings?: number, radius?: number, dome?: boolean): Vector3[];
declare function polarPoints_Fibonacci(count?: number, dome?: boolean): PolarPoint[];
declare function polarPoints_Geodesic(detail?: number, dome?: boolean): PolarPoint[];
declare function polarPoints_Random(count?: number, dome?: boolean, source?: RandomSource): PolarPoint[];
declare function sortSegmentsIntoPaths<Point extends ReadonlyNumbers>(segments: readonly (readonly Point[])[]): Point[][];
declare function crossProductFromThreePoints<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers): Out;
declare function areaOfTriangle(a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers): number;
declare function calcNormalFromThreePoints<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers): Out;
declare function calcNormalFromTwoPoints<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function isInsideTriangle(point: ReadonlyNumbers, a: ReadonlyNumbers, b: ReadonlyNumbers, c: ReadonlyNumbers, normal: ReadonlyNumbers): boolean;
type Indices = ReadonlyNumbers | null | undefined;
declare function splitFaces(positions: ReadonlyNumbers, indices: ReadonlyNumbers): Float32Array<ArrayBuffer>;
interface P5Vector {
    x: number;
    y: number;
    z: number;
    set(x: number, y: number, z: number): unknown;
}
type VectorMaker<Vector> = Sketch & {
    createVector(x: number, y: number, z: number): Vector;
};
declare function fromP5Vector<Out extends Numbers>(out: Out, vector: PointLike): Out;
declare function toP5Vector<Vector extends P5Vector = P5Vector>(vector: ReadonlyNumbers, target?: Vector | VectorMaker<Vector>): Vector;
interface P5Geometry {
    vertices: P5Vector[];
    vertexNormals: P5Vector[];
    faces: number[][];
}
declare const SHADINGS: readonly [
    "flat",
    "smooth",
    "segmented",
    "keep_connections"
];
type Shading = (typeof SHADINGS)[number];
interface NormalOptions {
    roundToPrecision?: number;
}
declare function computeNormals<Geometry extends P5Geometry>(geometry: Geometry, shading?: Shading, options?: NormalOptions): Geometry;
declare function computeNormals<Geometry extends {
    computeFaces(): unknown;
}>(geometry: Geometry, shading?: Shading, options?: NormalOptions): Geometry;
declare function computeNormals<Out extends Numbers>(out: Out, positions: ReadonlyNumbers, indices?: Indices, shading?: Shading, options?: NormalOptions): Out;
declare function bulkWrap<Out extends Numbers>(out: Out, points: ReadonlyNumbers, low: ReadonlyNumbers, high: ReadonlyNumbers): Out;
declare function bulkBounce(positions: Numbers, velocities: Numbers, low: ReadonlyNumbers, high: ReadonlyNumbers, restitution?: number): void;
type Floats = Float32Array<ArrayBuffer>;
type FieldValue = number | ReadonlyNumbers | PointLike;
type ParticleValues<Name extends string> = Partial<Record<Name, FieldValue | ((index: number) => FieldValue)>>;
interface ParticleList<Name extends string> {
    readonly count: number;
    add(values?: ParticleValues<Name>, count?: number): void;
    remove(index: number): void;
    removeWhere(test: (index: number) => unknown): void;
    clear(): void;
}
type Particles<Name extends string> = ParticleList<Name> & Readonly<Record<Name, Floats>>;
declare function createParticles<Name extends string>(sizes: Record<Name, number>): Particles<Name>;
declare function registerVectorArray(p5: P5Class): void;
declare function followSketch(sketch: Sketch): void;
declare function angleBetweenVectors(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare const angleTo: typeof angleBetweenVectors;
declare function angleBetweenPoints(a: ReadonlyNumbers, corner: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function signedAngleTo(a: ReadonlyNumbers, b: ReadonlyNumbers, axis?: ReadonlyNumbers): number;
declare function heading(vector: ReadonlyNumbers): number;
declare function setHeading<Out extends Numbers>(out: Out, angle: number): Out;
declare function fromAngle<Out extends Numbers>(out: Out, angle: number, length?: number): Out;
declare function fromAngles<Out extends Numbers>(out: Out, theta: number, phi: number, length?: number): Out;
declare function computeMajorAxis(direction: ReadonlyNumbers): Axis;
declare function add<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function addScalar<Out extends Numbers>(out: Out, scalar: number): Out;
declare function addScaledVector<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, scalar: number): Out;
declare function addVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function sub<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function subScalar<Out extends Numbers>(out: Out, scalar: number): Out;
declare function subVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function multiply<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function multiplyScalar<Out extends Numbers>(out: Out, scalar: number): Out;
declare function multiplyVectorByScalar<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, scalar: number): Out;
declare function multiplyVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function scale<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, factor: number | ReadonlyNumbers): Out;
declare function divide<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function divideScalar<Out extends Numbers>(out: Out, scalar: number): Out;
declare function rem<Out extends Numbers>(out: Out, divisor: number | ReadonlyNumbers): Out;
declare function negate<Out extends Numbers>(out: Out, vector?: ReadonlyNumbers): Out;
declare function dot(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function crossVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function cross<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function setComponents<Out extends Numbers>(out: Out, x?: number, y?: number, z?: number): Out;
declare function set<Out extends Numbers>(out: Out, x?: number | ReadonlyNumbers | PointLike, y?: number, z?: number): Out;
declare function create(x?: number | ReadonlyNumbers | PointLike, y?: number, z?: number): Vector3;
declare function clone(vector: Readonly<Vector3>): Vector3;
declare function clone<Copy extends Numbers>(vector: {
    slice(): Copy;
}): Copy;
declare function copy<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function copyAtOffset<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, offset?: number): Out;
declare function copyFromPoint<Out extends Numbers>(out: Out, point: PointLike): Out;
declare function setScalar<Out extends Numbers>(out: Out, scalar: number): Out;
declare function setX<Out extends Numbers>(out: Out, x: number): Out;
declare function setY<Out extends Numbers>(out: Out, y: number): Out;
declare function setZ<Out extends Numbers>(out: Out, z: number): Out;
declare function getComponent(vector: ReadonlyNumbers, index: number): number;
declare function setComponent<Out extends Numbers>(out: Out, index: number, value: number): Out;
declare function swapAxis<Out extends Numbers>(out: Out, axis: Axis): Out;
declare function validate<Out extends Numbers>(out: Out): Out;
declare function validate(out?: unknown): Vector3;
declare function validateAs2D<Out extends Numbers>(out: Out, z?: number): Out;
declare function validateAs2D(out?: unknown, z?: number): Vector3;
declare function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean;
declare function closeTo(a: ReadonlyNumbers, b: ReadonlyNumbers, tolerance?: number): boolean;
declare function distanceToSquared(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function distanceTo(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function manhattanDistanceTo(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function distanceXY(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function distanceXZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function distanceYZ(a: ReadonlyNumbers, b: ReadonlyNumbers): number;
declare function distanceInVectorDirection(from: ReadonlyNumbers, direction: ReadonlyNumbers, to: ReadonlyNumbers): number;
declare function translateInVectorDirection<Out extends Numbers>(out: Out, start: ReadonlyNumbers, direction: ReadonlyNumbers, distance: number): Out;
declare function vectorBetween<Out extends Numbers>(out: Out, from: ReadonlyNumbers, to: ReadonlyNumbers): Out;
declare function normalizedVectorBetween<Out extends Numbers>(out: Out, from: ReadonlyNumbers, to: ReadonlyNumbers): Out;
declare function min<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function max<Out extends Numbers>(out: Out, vector: ReadonlyNumbers): Out;
declare function minOf<Out extends Numbers>(out: Out, ...vectors: ReadonlyNumbers[]): Out;
declare function maxOf<Out extends Numbers>(out: Out, ...vectors: ReadonlyNumbers[]): Out;
declare function clamp<Out extends Numbers>(out: Out, low: ReadonlyNumbers, high: ReadonlyNumbers): Out;
declare function clampScalar<Out extends Numbers>(out: Out, low: number, high: number): Out;
declare function fitExtentsToSphere(low: Numbers, high: Numbers, center: ReadonlyNumbers, radius: number): void;
declare function fitExtents(low: Numbers, high: Numbers, point: ReadonlyNumbers): void;
declare function fitExtentsToPoints(low: Numbers, high: Numbers, points: Path): void;
declare function lerp<Out extends Numbers>(out: Out, vector: ReadonlyNumbers, t: number): Out;
declare function lerpVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out;
declare function slerpVectors<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out;
declare function sphericalInterpolate(a: ReadonlyNumbers, b: ReadonlyNumbers): Vector3;
declare function bezier<Out extends Numbers>(out: Out, start: ReadonlyNumbers, control1: ReadonlyNumbers, control2: ReadonlyNumbers, end: ReadonlyNumbers, t: number): Out;
declare function lengthSq(vector: ReadonlyNumbers): number;
declare function length(vector: ReadonlyNumbers): number;
declare function manhattanLength(vector: ReadonlyNumbers): number;
declare function normalize<Out extends Numbers>(out: Out, vector?: ReadonlyNumbers): Out;
declare function setLength<Out extends Numbers>(out: Out, newLength: number): Out;
declare function clampLength<Out extends Numbers>(out: Out, shortest: number, longest: number): Out;
declare function limit<Out extends Numbers>(out: Out, longest: number): Out;
declare function createMatrix3(): number[];
declare function createMatrix4(): number[];
declare function composeMatrix4<Out extends Numbers>(out: Out, translation: ReadonlyNumbers, rotation: ReadonlyNumbers, scale?: number | ReadonlyNumbers): Out;
declare function perspectiveMatrix4<Out extends Numbers>(out: Out, fieldOfView: number, aspect: number, near: number, far: number): Out;
declare function multiplyMatrices4<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function matrix3FromMatrix4<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out;
declare function createQuaternion(): number[];
declare function quaternionFromAxisAngle<Out extends Numbers>(out: Out, axis: ReadonlyNumbers, angle: number): Out;
declare function quaternionBetween<Out extends Numbers>(out: Out, from: ReadonlyNumbers, to: ReadonlyNumbers): Out;
declare function multiplyQuaternions<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out;
declare function random<Out extends Numbers>(out: Out, source?: RandomSource): Out;
declare function randomDirection<Out extends Numbers>(out: Out, source?: RandomSource): Out;
declare function random2D<Out extends Numbers>(out: Out, source?: RandomSource): Out;
declare function addRandomness<Out extends Numbers>(out: Out, spread: number, source?: RandomSource): Out;
declare function randomColor(modifier?: number, out?: undefined, source?: RandomSource): Vector3;
declare function randomColor<Out extends Numbers>(modifier: number | undefined, out: Out, source?: RandomSource): Out;
declare function floor<Out extends Numbers>(out: Out): Out;
declare function ceil<Out extends Numbers>(out: Out): Out;
declare function round<Out extends Numbers>(out: Out): Out;
declare function roundToZero<Out extends Numbers>(out: Out): Out;
declare function clampToZero<Out extends Numbers>(out: Out, tolerance?: number): Out;
declare function toSphericalCoordinates(vector: ReadonlyNumbers): [
    azimuth: number,
    altitude: number,
    radius: number
];
declare function translateBySphericalCoordinates<Out extends Numbers>(out: Out, start: ReadonlyNumbers, radius: number, azimuth: number, altitude: number): Out;
declare function rotateBySphericalCoordinates<Out extends Numbers>(out: Out, about: ReadonlyNumbers, azimuth: number, altitude: number): Out;
declare function polarToCartesian(azimuth: number, altitude: number): Vector3;
declare function polarToStereo(azimuth: number, altitude: number): [
    x: number,
    y: number
];
declare function stereoToCartesian(stereo: ReadonlyNumbers): Vector3;
declare function applyMatrix3<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out;
declare function applyMatrix4<Out extends Numbers>(out: Out, matrix: ReadonlyNumbers): Out;
declare function applyQuaternion<Out extends Numbers>(out: Out, quaternion: ReadonlyNumbers): Out;
declare function rotate<Out extends Numbers>(out: Out, angle: number): Out;
declare function reflect<Out extends Numbers>(out: Out, normal: ReadonlyNumbers): Out;
declare function rotatePointAroundAxis<Out extends Numbers>(out: Out, origin: ReadonlyNumbers, axis: ReadonlyNumbers, angle: number): Out;
declare function rotatePointsAroundAxis<Points extends readonly Numbers[]>(points: Points, origin: ReadonlyNumbers, axis: ReadonlyNumbers, angle: number): Points;
declare const VectorArray: {
    isSimdAvailable: typeof isSimdAvailable;
    createBuffer: typeof createBuffer;
    getVector: typeof getVector;
    packVectors: typeof packVectors;
    setVector: typeof setVector;
    unpackVectors: typeof unpackVectors;
    NeighborGrid: typeof NeighborGrid;
    bulkBounce: typeof bulkBounce;
    bulkWrap: typeof bulkWrap;
    createParticles: typeof createParticles;
    bulkAdd: typeof bulkAdd;
    bulkAddScaled: typeof bulkAddScaled;
    bulkApplyMatrix3: typeof bulkApplyMatrix3;
    bulkApplyMatrix4: typeof bulkApplyMatrix4;
    bulkApplyQuaternion: typeof bulkApplyQuaternion;
    bulkBounds: typeof bulkBounds;
    bulkLengths: typeof bulkLengths;
    bulkLerp: typeof bulkLerp;
    bulkLimit: typeof bulkLimit;
    bulkNormalize: typeof bulkNormalize;
    bulkScale: typeof bulkScale;
    bulkTranslate: typeof bulkTranslate;
    intersectLineSegmentsXY: typeof intersectLineSegmentsXY;
    calcNormalFromIndexedPathNewellMethod: typeof calcNormalFromIndexedPathNewellMethod;
    calcNormalFromPath: typeof calcNormalFromPath;
    calcNormalFromPathNewellMethod: typeof calcNormalFromPathNewellMethod;
    computePathArea: typeof computePathArea;
    computePathCenter: typeof computePathCenter;
    pointCloud_Fibonacci: typeof pointCloud_Fibonacci;
    pointCloud_Geodesic: typeof pointCloud_Geodesic;
    pointCloud_LatLong: typeof pointCloud_LatLong;
    pointCloud_Random: typeof pointCloud_Random;
    polarPoints_Fibonacci: typeof polarPoints_Fibonacci;
    polarPoints_Geodesic: typeof polarPoints_Geodesic;
    polarPoints_Random: typeof polarPoints_Random;
    sortSegmentsIntoPaths: typeof sortSegmentsIntoPaths;
    areaOfTriangle: typeof areaOfTriangle;
    calcNormalFromThreePoints: typeof calcNormalFromThreePoints;
    calcNormalFromTwoPoints: typeof calcNormalFromTwoPoints;
    crossProductFromThreePoints: typeof crossProductFromThreePoints;
    isInsideTriangle: typeof isInsideTriangle;
    concaveHullXY: typeof concaveHullXY;
    splitFaces: typeof splitFaces;
    computeNormals: typeof computeNormals;
    fromP5Vector: typeof fromP5Vector;
    toP5Vector: typeof toP5Vector;
    followSketch: typeof followSketch;
    registerVectorArray: typeof registerVectorArray;
    setRandomSeed: typeof setRandomSeed;
    angleBetweenPoints: typeof angleBetweenPoints;
    angleBetweenVectors: typeof angleBetweenVectors;
    angleTo: typeof angleBetweenVectors;
    computeMajorAxis: typeof computeMajorAxis;
    fromAngle: typeof fromAngle;
    fromAngles: typeof fromAngles;
    heading: typeof heading;
    setHeading: typeof setHeading;
    signedAngleTo: typeof signedAngleTo;
    add: typeof add;
    addScalar: typeof addScalar;
    addScaledVector: typeof addScaledVector;
    addVectors: typeof addVectors;
    cross: typeof cross;
    crossVectors: typeof crossVectors;
    divide: typeof divide;
    divideScalar: typeof divideScalar;
    dot: typeof dot;
    multiply: typeof multiply;
    multiplyScalar: typeof multiplyScalar;
    multiplyVectorByScalar: typeof multiplyVectorByScalar;
    multiplyVectors: typeof multiplyVectors;
    negate: typeof negate;
    rem: typeof rem;
    scale: typeof scale;
    sub: typeof sub;
    subScalar: typeof subScalar;
    subVectors: typeof subVectors;
    clone: typeof clone;
    copy: typeof copy;
    copyAtOffset: typeof copyAtOffset;
    copyFromPoint: typeof copyFromPoint;
    create: typeof create;
    getComponent: typeof getComponent;
    set: typeof set;
    setComponent: typeof setComponent;
    setComponents: typeof setComponents;
    setScalar: typeof setScalar;
    setX: typeof setX;
    setY: typeof setY;
    setZ: typeof setZ;
    swapAxis: typeof swapAxis;
    validate: typeof validate;
    validateAs2D: typeof validateAs2D;
    ORIGIN: readonly [
        x: number,
        y: number,
        z: number
    ];
    X_AXIS: readonly [
        x: number,
        y: number,
        z: number
    ];
    Y_AXIS: readonly [
        x: number,
        y: number,
        z: number
    ];
    Z_AXIS: readonly [
        x: number,
        y: number,
        z: number
    ];
    closeTo: typeof closeTo;
    distanceInVectorDirection: typeof distanceInVectorDirection;
    distanceTo: typeof distanceTo;
    distanceToSquared: typeof distanceToSquared;
    distanceXY: typeof distanceXY;
    distanceXZ: typeof distanceXZ;
    distanceYZ: typeof distanceYZ;
    equals: typeof equals;
    manhattanDistanceTo: typeof manhattanDistanceTo;
    normalizedVectorBetween: typeof normalizedVectorBetween;
    translateInVectorDirection: typeof translateInVectorDirection;
    vectorBetween: typeof vectorBetween;
    clamp: typeof clamp;
    clampScalar: typeof clampScalar;
    fitExtents: typeof fitExtents;
    fitExtentsToPoints: typeof fitExtentsToPoints;
    fitExtentsToSphere: typeof fitExtentsToSphere;
    max: typeof max;
    maxOf: typeof maxOf;
    min: typeof min;
    minOf: typeof minOf;
    bezier: typeof bezier;
    lerp: typeof lerp;
    lerpVectors: typeof lerpVectors;
    slerpVectors: typeof slerpVectors;
    sphericalInterpolate: typeof sphericalInterpolate;
    clampLength: typeof clampLength;
    length: typeof length;
    lengthSq: typeof lengthSq;
    limit: typeof limit;
    manhattanLength: typeof manhattanLength;
    normalize: typeof normalize;
    setLength: typeof setLength;
    composeMatrix4: typeof composeMatrix4;
    createMatrix3: typeof createMatrix3;
    createMatrix4: typeof createMatrix4;
    matrix3FromMatrix4: typeof matrix3FromMatrix4;
    multiplyMatrices4: typeof multiplyMatrices4;
    perspectiveMatrix4: typeof perspectiveMatrix4;
    createQuaternion: typeof createQuaternion;
    multiplyQuaternions: typeof multiplyQuaternions;
    quaternionBetween: typeof quaternionBetween;
    quaternionFromAxisAngle: typeof quaternionFromAxisAngle;
    addRandomness: typeof addRandomness;
    random: typeof random;
    random2D: typeof random2D;
    randomColor: typeof randomColor;
    randomDirection: typeof randomDirection;
    ceil: typeof ceil;
    clampToZero: typeof clampToZero;
    floor: typeof floor;
    round: typeof round;
    roundToZero: typeof roundToZero;
    polarToCartesian: typeof polarToCartesian;
    polarToStereo: typeof polarToStereo;
    rotateBySphericalCoordinates: typeof rotateBySphericalCoordinates;
    stereoToCartesian: typeof stereoToCartesian;
    toSphericalCoordinates: typeof toSphericalCoordinates;
    translateBySphericalCoordinates: typeof translateBySphericalCoordinates;
    applyMatrix3: typeof applyMatrix3;
    applyMatrix4: typeof applyMatrix4;
    applyQuaternion: typeof applyQuaternion;
    reflect: typeof reflect;
    rotate: typeof rotate;
    rotatePointAroundAxis: typeof rotatePointAroundAxis;
    rotatePointsAroundAxis: typeof rotatePointsAroundAxis;
};
declare const ORIGIN: Readonly<Vector3>;
declare const X_AXIS: Readonly<Vector3>;
declare const Y_AXIS: Readonly<Vector3>;
declare const Z_AXIS: Readonly<Vector3>;
type Points = ReadonlyNumbers | readonly (ReadonlyNumbers | PointLike)[];
interface DrawOptions {
    colors?: ReadonlyNumbers | readonly (string | object)[];
    sizes?: ReadonlyNumbers;
    dimensions?: 2 | 3;
}
interface InstanceOptions extends DrawOptions {
    directions?: Points;
}
interface InstanceGeometry {
    vertices: readonly PointLike[];
    faces: readonly ReadonlyNumbers[];
    vertexNormals?: readonly PointLike[];
}
type InstanceShape = readonly (ReadonlyNumbers | PointLike)[] | InstanceGeometry | {
    width: number;
    height: number;
};
interface DrawingMethods {
    drawPoints(points: Points, options?: DrawOptions): void;
    drawLines(starts: Points, ends: Points, options?: DrawOptions): void;
    drawLines(pairs: Points, options?: DrawOptions): void;
    drawInstances(shape: InstanceShape, points: Points, options?: InstanceOptions): void;
}
declare global {
    var drawPoints: DrawingMethods["drawPoints"];
    var drawLines: DrawingMethods["drawLines"];
    var drawInstances: DrawingMethods["drawInstances"];
}
declare module "p5" {
    export default interface WithBulkDrawing extends DrawingMethods {
    }
    interface p5InstanceExtensions extends DrawingMethods {
    }
}
export { type Axis, type DrawOptions, type DrawingMethods, type FieldValue, type Indices, type InstanceGeometry, type InstanceOptions, type InstanceShape, NeighborGrid, type NeighborVisitor, type NormalOptions, type Numbers, ORIGIN, type P5Geometry, type P5Vector, type PairVisitor, type ParticleList, type ParticleValues, type Particles, type Path, type PointLike, type Points, type PolarPoint, type RandomSource, type ReadonlyNumbers, type Shading, type Vector3, VectorArray, X_AXIS, Y_AXIS, Z_AXIS, add, addRandomness, addScalar, addScaledVector, addVectors, angleBetweenPoints, angleBetweenVectors, angleTo, applyMatrix3, applyMatrix4, applyQuaternion, areaOfTriangle, bezier, bulkAdd, bulkAddScaled, bulkApplyMatrix3, bulkApplyMatrix4, bulkApplyQuaternion, bulkBounce, bulkBounds, bulkLengths, bulkLerp, bulkLimit, bulkNormalize, bulkScale, bulkTranslate, bulkWrap, calcNormalFromIndexedPathNewellMethod, calcNormalFromPath, calcNormalFromPathNewellMethod, calcNormalFromThreePoints, calcNormalFromTwoPoints, ceil, clamp, clampLength, clampScalar, clampToZero, clone, closeTo, composeMatrix4, computeMajorAxis, computeNormals, computePathArea, computePathCenter, concaveHullXY, copy, copyAtOffset, copyFromPoint, create, createBuffer, createMatrix3, createMatrix4, createParticles, createQuaternion, cross, crossProductFromThreePoints, crossVectors, distanceInVectorDirection, distanceTo, distanceToSquared, distanceXY, distanceXZ, distanceYZ, divide, divideScalar, dot, equals, fitExtents, fitExtentsToPoints, fitExtentsToSphere, floor, followSketch, fromAngle, fromAngles, fromP5Vector, getComponent, getVector, heading, intersectLineSegmentsXY, isInsideTriangle, isSimdAvailable, length, lengthSq, lerp, lerpVectors, limit, manhattanDistanceTo, manhattanLength, matrix3FromMatrix4, max, maxOf, min, minOf, multiply, multiplyMatrices4, multiplyQuaternions, multiplyScalar, multiplyVectorByScalar, multiplyVectors, negate, normalize, normalizedVectorBetween, packVectors, perspectiveMatrix4, pointCloud_Fibonacci, pointCloud_Geodesic, pointCloud_LatLong, pointCloud_Random, polarPoints_Fibonacci, polarPoints_Geodesic, polarPoints_Random, polarToCartesian, polarToStereo, quaternionBetween, quaternionFromAxisAngle, random, random2D, randomColor, randomDirection, reflect, registerVectorArray, rem, rotate, rotateBySphericalCoordinates, rotatePointAroundAxis, rotatePointsAroundAxis, round, roundToZero, scale, set, setComponent, setComponents, setHeading, setLength, setRandomSeed, setScalar, setVector, setX, setY, setZ, signedAngleTo, slerpVectors, sortSegmentsIntoPaths, sphericalInterpolate, splitFaces, stereoToCartesian, sub, subScalar, subVectors, swapAxis, toP5Vector, toSphericalCoordinates, translateBySphericalCoordinates, translateInVectorDirection, unpackVectors, validate, validateAs2D, vectorBetween };
