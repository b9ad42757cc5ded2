export { installZine } from "./install";
export type { DropInMembers, SizeCallOptions } from "./types";
