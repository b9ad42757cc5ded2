import * as brush from "./full";
import { defineBrush, FIRST_DIALECT } from "./hints";

defineBrush(brush, [FIRST_DIALECT]);
