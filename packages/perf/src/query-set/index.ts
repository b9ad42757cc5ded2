export { Device, type CommandEncoder, type RenderPass, type RenderPassProps } from "./device";
export { QuerySet, type QuerySetProps } from "./query-set";
