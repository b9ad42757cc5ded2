import * as drawing from "../../api";
import { add, load } from "./functions";

/** The brush's calls, bound to one sketch. So are the plots, polygons and positions that they make. */
export type BoundBrush = typeof drawing & { add: typeof add; load: typeof load };

/** What `instance` binds. */
export const CALLS: BoundBrush = { ...drawing, add, load };

/** The classes among them, whose methods need a sketch too. */
export const CLASSES = [drawing.Plot, drawing.Polygon, drawing.Position] as const;
