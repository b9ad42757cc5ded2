export { dry, noPaper, paper, type PaperOptions } from "./extras/paper/paper";
