export { C as CommandEncoder, D as Device, Q as QuerySet, a as QuerySetProps, R as RenderPass, b as RenderPassProps } from "./index.part.js";
