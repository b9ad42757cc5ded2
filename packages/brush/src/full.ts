export * from "./extras";
export * from "./index";
