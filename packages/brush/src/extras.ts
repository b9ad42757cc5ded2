// Every subpath entry that works with both builds.
export * from "./live";
export * from "./paint";
export * from "./paper";
export * from "./plot";
export * from "./print";
export * from "./record";
export * from "./shapes";
