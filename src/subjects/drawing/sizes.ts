// The sizes that a drawing's dimensions give.
import type { TokenOf } from "../../callouts/scan.js";
import { scan } from "../../callouts/scan.js";
import { isToleranced } from "../../callouts/size.js";
import type { Passage } from "../assembly.js";

/** A radius or a sphere, which the grammar of sizes leaves alone. */
const RADIUS_SIGN = /^\s*S?R ?(?=\.?\d)/;
/** Limits in words: `5 max`, and a basic size in its frame. */
const LIMITED = /\b(?:max|min|basic|bsc)\b|^\s*\[.*\]\s*$|[≈~≤≥]/i;

/** The one size that a dimension gives, with any count before it. Texts of other kinds give none. */
export function dimensionOf({ annotation, text, units, allTokens }: Passage): TokenOf<"size"> | undefined {
  const { kind, x, isDoubtful } = annotation;
  if (isDoubtful || (kind !== undefined && kind !== "dimension")) return undefined;
  const isRadius = kind === "dimension" && RADIUS_SIGN.test(text);
  const tokens = isRadius ? scan(text.replace(RADIUS_SIGN, ""), units) : allTokens;
  const [token, second] = tokens.filter((one) => one.kind !== "count");
  if (token?.kind !== "size" || token.size.nominal === undefined || second) return undefined;
  if (kind === "dimension" || token.size.diameter) return token;
  // A bare figure that is placed on a sheet may be a balloon or a zone.
  const isWholeText = token.text.length === text.trim().length;
  return isWholeText && (x === undefined || isToleranced(token.size)) ? token : undefined;
}

/** A size that only a general tolerance can limit. */
export function isFreeSize(passage: Passage): boolean {
  const size = dimensionOf(passage)?.size;
  return (
    size !== undefined && size.nominal !== 0 && !isToleranced(size) && !size.reference && !LIMITED.test(passage.text)
  );
}

/** Walls and aisles are this long and longer, mm. */
const SMALLEST_OF_PLAN = 1000;

export function areSizesOfPlan(passages: readonly Passage[]): boolean {
  const sizes = passages.flatMap((passage) => dimensionOf(passage)?.size ?? []);
  const long = sizes.filter(({ nominal = 0 }) => nominal >= SMALLEST_OF_PLAN);
  return 2 * long.length > sizes.length && !sizes.some(({ diameter }) => diameter);
}
