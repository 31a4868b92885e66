import { MM_PER_INCH } from "../../common/numbers.js";
import { textCase, type Visit } from "../case.js";
import type { DrawingModel } from "../drawing/model.js";
import { dimensionOf } from "../drawing/sizes.js";

export function visitTypedSizes(drawing: DrawingModel, visit: Visit): void {
  for (const passage of drawing.passages) {
    const { measured } = passage.annotation;
    const size = measured ? dimensionOf(passage)?.size : undefined;
    if (!measured || !size?.nominal) continue;
    const scale = passage.units === "in" ? MM_PER_INCH : 1;
    visit(textCase("typed-size", { size, typed: size.nominal, measured: measured * scale, drawing }, passage));
  }
}
