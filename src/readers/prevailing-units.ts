import type { Drawing } from "../common/drawing.js";

/** For formats that name each value's units: the commoner ones become the drawing's, and only the others stay named. */
export function inPrevailingUnits(drawing: Drawing): Drawing {
  const named = drawing.annotations.filter(({ units }) => units);
  if (named.length === 0) return drawing;
  const units = named.filter((one) => one.units === "in").length > named.length / 2 ? "in" : "mm";
  return {
    ...drawing,
    info: { ...drawing.info, units },
    unitsFrom: "stated",
    annotations: drawing.annotations.map((one) => (one.units === units ? { ...one, units: undefined } : one)),
  };
}
