import { groupBy } from "../../common/collections.js";
import { MM_PER_INCH } from "../../common/numbers.js";
import type { Passage } from "../assembly.js";
import { textCase, type Visit } from "../case.js";
import type { DrawingModel } from "../drawing/model.js";
import { dimensionOf } from "../drawing/sizes.js";
import type { TypedSize } from "./facts.js";

/** So many different sizes do not stray by one factor by chance. */
const SIZES_OF_A_VIEW = 3;
const FACTOR_PLACES = 3;

type Drawn = Pick<TypedSize, "size" | "typed" | "measured"> & { passage: Passage };

function drawnIn(passage: Passage): Drawn[] {
  const { measured } = passage.annotation;
  const size = measured ? dimensionOf(passage)?.size : undefined;
  if (!measured || !size?.nominal) return [];
  return [{ passage, size, typed: size.nominal, measured: measured * (passage.units === "in" ? MM_PER_INCH : 1) }];
}

const factorOf = ({ typed, measured }: Drawn): number => Number((measured / typed).toFixed(FACTOR_PLACES));

/** The factors by which whole views are scaled, as a drawing that was fitted to its sheet is. */
function viewScales(sizes: readonly Drawn[]): Set<number> {
  const shared = [...groupBy(sizes, factorOf)].filter(
    ([factor, alike]) => factor !== 1 && new Set(alike.map(({ typed }) => typed)).size >= SIZES_OF_A_VIEW,
  );
  return new Set(shared.map(([factor]) => factor));
}

export function visitTypedSizes(drawing: DrawingModel, visit: Visit): void {
  const sizes = drawing.passages.flatMap(drawnIn);
  const scales = viewScales(sizes);
  for (const drawn of sizes) {
    const model: TypedSize = { ...drawn, drawing, isInScaledView: scales.has(factorOf(drawn)) };
    visit(textCase("typed-size", model, drawn.passage));
  }
}
