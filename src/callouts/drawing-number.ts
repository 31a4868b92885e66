import { once } from "../common/collections.js";
import { withLatinTwins } from "../words/fold.js";
import { findWords, isLabel } from "../words/index.js";
import { unifySigns } from "./cursor.js";
import { standardsIn } from "./designation.js";

/** The same text for every spelling of a drawing's number: any case, script and separators, with or without a suffix such as ASSY. */
export function drawingNumberKey(number: string): string {
  const text = unifySigns(number.normalize("NFKC")).replaceAll("_", " ").trim();
  const suffix = findWords(text, "documentSuffix").find(({ end }) => !/[\p{L}\d]/u.test(text.slice(end)));
  return withLatinTwins(text.slice(0, suffix?.start).toUpperCase()).replace(/[^\p{L}\d]/gu, "");
}

const GROUPS = String.raw`[\p{Lu}\d]{1,12}(?:[.-][\p{Lu}\d]{1,12}){1,8}`;
/** Groups between dots or hyphens, after a plant's code if there is one: `CP-200.00.000`, `ABCD 303144.00.000`. */
const NUMBER_IN_TEXT = once(
  () =>
    new RegExp(String.raw`(?<![\p{L}\d.-])(\p{Lu}{4} (?=\d))?${GROUPS}(?: \p{Lu}+[.-]${GROUPS})?(?![\p{L}\d])`, "gu"),
);
const DATE = /^(?:\d\d?[.-]\d\d?[.-](?:19|20)?\d\d|(?:19|20)\d\d[.-]\d\d[.-]\d\d)$/;
/** With fewer digits it is a model's name or a version. */
const LEAST_DIGITS = 5;
const MOST_TITLE_LENGTH = 300;

/** The drawing number within a title or a file's name, where something is shaped like one and is no date or standard. */
export function drawingNumberIn(text: string): string | undefined {
  const title = text.slice(0, MOST_TITLE_LENGTH);
  for (const { 0: whole, 1: code = "", index } of title.matchAll(NUMBER_IN_TEXT())) {
    const groups = whole.slice(code.length);
    const isStandard =
      standardsIn(title.slice(0, index + whole.length)).length > standardsIn(title.slice(0, index)).length;
    if (isStandard || DATE.test(groups) || groups.replace(/\D/g, "").length < LEAST_DIGITS) continue;
    return isLabel(code, "documentSuffix") ? groups : whole;
  }
  return undefined;
}
