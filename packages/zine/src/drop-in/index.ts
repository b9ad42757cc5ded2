export { installZine, registerZine } from "./install";
export type { DropInMembers, SizeCallOptions } from "./types";
