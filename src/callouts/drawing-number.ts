import { findWords } from "../words/index.js";
import { inLatinLetters } from "../words/look-alike-capitals.js";
import { unifySigns } from "./cursor.js";

/** The same text for every spelling of a drawing's number: any case, script and separators, with or without a suffix such as ASSY. */
export function drawingNumberKey(number: string): string {
  const text = unifySigns(number.normalize("NFKC")).replaceAll("_", " ").trim();
  const suffix = findWords(text, "documentSuffix").find(({ end }) => !/[\p{L}\d]/u.test(text.slice(end)));
  return inLatinLetters(text.slice(0, suffix?.start).toUpperCase()).replace(/[^\p{L}\d]/gu, "");
}
