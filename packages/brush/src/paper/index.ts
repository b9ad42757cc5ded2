export { dry, noPaper, paper, type PaperOptions } from "./paper";
