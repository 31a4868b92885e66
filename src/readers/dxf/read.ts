import type { Drawing } from "../../common/drawing.js";
import { drawingOf } from "./drawing.js";
import { openDxf } from "./open.js";

export const readDxf = (bytes: Uint8Array): Drawing => drawingOf("dxf", openDxf(bytes));
