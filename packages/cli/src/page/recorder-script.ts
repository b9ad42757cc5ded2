// A brush for pages that have none, under a name that no sketch uses.
import * as brush from "@p5-atelier/brush/full";
import { RECORDER_GLOBAL } from "./protocol";

Object.assign(window, { [RECORDER_GLOBAL]: brush });
