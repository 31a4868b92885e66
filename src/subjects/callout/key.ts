import { unifySigns } from "../../callouts/cursor.js";
import { CYRILLIC_H } from "../../words/notation.js";

/** The same text for every spelling of a callout, for waivers and baselines. */
export const calloutKey = (text: string): string =>
  unifySigns(text)
    .replace(/\s/g, "")
    .replaceAll(",", ".")
    .replaceAll(CYRILLIC_H, "H")
    .replace(/(\.\d*?)0+(?!\d)/g, "$1")
    .replace(/\.(?!\d)/g, "");
