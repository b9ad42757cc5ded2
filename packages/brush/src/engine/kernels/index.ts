// What JavaScript may call.
export { measureDistances, sumSteps } from "./areas";
export { coverageAt, depositRow } from "./cells";
export { takeCoat } from "./coats";
export { paintDisc, paintDots } from "./dots";
export { paintFineDots } from "./fine-dots";
export { mixLists, mixPixel, mixTile } from "./glazing";
export { paintGrains } from "./grains";
export { addNoiseRow, standardise } from "./noise";
export { subtractNeighbours, tokenise, writeCodes } from "./packing";
export { scatterPencil, seedPencil } from "./pencil";
export { dryWashRow } from "./puddle";
export { dryStainRow } from "./stain";
export { nextSteps, sampleBell } from "./steps";
export { stampTip } from "./tips";
export { paintPuddleRow, stretchRow } from "./watercolour";
