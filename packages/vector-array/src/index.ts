export { isSimdAvailable } from "./bulk/arena";
export { createBuffer, getVector, packVectors, setVector, unpackVectors } from "./bulk/buffers";
export { NeighborGrid, type NeighborVisitor, type PairVisitor } from "./bulk/neighbor-grid";
export {
  bulkAdd,
  bulkAddScaled,
  bulkApplyMatrix3,
  bulkApplyMatrix4,
  bulkApplyQuaternion,
  bulkBounds,
  bulkLengths,
  bulkLerp,
  bulkLimit,
  bulkNormalize,
  bulkScale,
  bulkTranslate,
} from "./bulk/operations";
export { intersectLineSegmentsXY } from "./geometry/intersection";
export {
  calcNormalFromIndexedPathNewellMethod,
  calcNormalFromPath,
  calcNormalFromPathNewellMethod,
  computePathArea,
  computePathCenter,
} from "./geometry/path";
export {
  pointCloud_Fibonacci,
  pointCloud_Geodesic,
  pointCloud_LatLong,
  pointCloud_Random,
  polarPoints_Fibonacci,
  polarPoints_Geodesic,
  polarPoints_Random,
  type PolarPoint,
} from "./geometry/point-clouds";
export { sortSegmentsIntoPaths } from "./geometry/segments";
export {
  areaOfTriangle,
  calcNormalFromThreePoints,
  calcNormalFromTwoPoints,
  crossProductFromThreePoints,
  isInsideTriangle,
} from "./geometry/triangle";
export { concaveHullXY } from "./hull";
export { splitFaces, type Indices } from "./mesh/faces";
export { computeNormals, type NormalOptions, type Shading } from "./mesh/normals";
export { VectorArray } from "./namespace";
export { fromP5Vector, toP5Vector, type P5Vector } from "./p5/convert";
export { followSketch, registerVectorArray } from "./p5/follow-sketch";
export type { P5Geometry } from "./mesh/p5-geometry";
export { setRandomSeed, type RandomSource } from "./random-source";
export type { Axis, Numbers, Path, PointLike, ReadonlyNumbers, Vector3 } from "./types";
export {
  angleBetweenPoints,
  angleBetweenVectors,
  angleTo,
  computeMajorAxis,
  fromAngle,
  fromAngles,
  heading,
  setHeading,
  signedAngleTo,
} from "./vector/angles";
export {
  add,
  addScalar,
  addScaledVector,
  addVectors,
  cross,
  crossVectors,
  divide,
  divideScalar,
  dot,
  multiply,
  multiplyScalar,
  multiplyVectorByScalar,
  multiplyVectors,
  negate,
  rem,
  scale,
  sub,
  subScalar,
  subVectors,
} from "./vector/arithmetic";
export {
  clone,
  copy,
  copyAtOffset,
  copyFromPoint,
  create,
  getComponent,
  set,
  setComponent,
  setComponents,
  setScalar,
  setX,
  setY,
  setZ,
  swapAxis,
  validate,
  validateAs2D,
} from "./vector/components";
export { ORIGIN, X_AXIS, Y_AXIS, Z_AXIS } from "./vector/constants";
export {
  closeTo,
  distanceInVectorDirection,
  distanceTo,
  distanceToSquared,
  distanceXY,
  distanceXZ,
  distanceYZ,
  equals,
  manhattanDistanceTo,
  normalizedVectorBetween,
  translateInVectorDirection,
  vectorBetween,
} from "./vector/distance";
export {
  clamp,
  clampScalar,
  fitExtents,
  fitExtentsToPoints,
  fitExtentsToSphere,
  max,
  maxOf,
  min,
  minOf,
} from "./vector/extents";
export {
  bezier,
  lerp,
  lerpVectors,
  slerpVectors,
  sphericalInterpolate,
} from "./vector/interpolation";
export {
  clampLength,
  length,
  lengthSq,
  limit,
  manhattanLength,
  normalize,
  setLength,
} from "./vector/length";
export {
  composeMatrix4,
  createMatrix3,
  createMatrix4,
  matrix3FromMatrix4,
  multiplyMatrices4,
  perspectiveMatrix4,
} from "./vector/matrix";
export {
  createQuaternion,
  multiplyQuaternions,
  quaternionBetween,
  quaternionFromAxisAngle,
} from "./vector/quaternion";
export { addRandomness, random, random2D, randomColor, randomDirection } from "./vector/random";
export { ceil, clampToZero, floor, round, roundToZero } from "./vector/rounding";
export {
  polarToCartesian,
  polarToStereo,
  rotateBySphericalCoordinates,
  stereoToCartesian,
  toSphericalCoordinates,
  translateBySphericalCoordinates,
} from "./vector/spherical";
export {
  applyMatrix3,
  applyMatrix4,
  applyQuaternion,
  reflect,
  rotate,
  rotatePointAroundAxis,
  rotatePointsAroundAxis,
} from "./vector/transform";
export { bulkBounce, bulkWrap } from "./bulk/edges";
export {
  createParticles,
  type FieldValue,
  type ParticleList,
  type Particles,
  type ParticleValues,
} from "./bulk/particles";
export type { DrawOptions, InstanceOptions, Points } from "./draw/batch";
export type { InstanceGeometry, InstanceShape } from "./draw/shapes";
export type { DrawingMethods } from "./p5/drawing";
