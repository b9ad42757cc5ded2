import { Drawing } from "./extras/record/drawing";
import { defineBrush, SECOND_DIALECT } from "./hints";
import { createInstance } from "./hosts/p5/instance";
import * as plot from "./plot";
import * as print from "./print";
import * as record from "./record";
import * as v1 from "./v1";

const api = { ...v1, ...record, ...print, ...plot };
const instance = createInstance(api, [v1.Plot, v1.Polygon, v1.Position, Drawing]);
defineBrush({ ...api, instance }, [SECOND_DIALECT]);

v1.config({ version: globalThis.document?.currentScript?.dataset.version });
