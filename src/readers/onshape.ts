// Onshape's drawing JSON, after the schemas in onshape-public/onshapedrawingjson.
import { decodeMtext, stackedDeviations } from "../callouts/cad-codes.js";
import { groupBy, isRecord } from "../common/collections.js";
import {
  type Annotation,
  annotatedDrawing,
  type Drawing,
  type Pointer,
  placeInText,
  type ReadContext,
  whereIs,
} from "../common/drawing.js";
import { decimal, plainNumber, type Units } from "../common/numbers.js";
import { median, type Point } from "../common/spatial.js";
import type { JsonDocument } from "./json/parse.js";
import { readTable } from "./tables/read.js";

type Data = Record<string, unknown>;

const record = (value: unknown): Data => (isRecord(value) ? value : {});
const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const shown = (value: unknown): string => (typeof value === "string" ? decodeMtext(value).trim() : "");
const figure = (value: unknown): number | undefined => {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
};

/** A point tied to a view is in the model's metres, so only the sheet's own points can be compared. */
function sheetPoint(value: unknown): Point | undefined {
  const { coordinate, viewId } = record(value);
  const [x, y] = list(coordinate).map(figure);
  return viewId || x === undefined || y === undefined ? undefined : { x, y };
}

function unitsOf(payload: Data): Units | undefined {
  const { unit, insUnit } = record(payload.unit);
  const name = String(unit === "Drawing" || unit === undefined ? insUnit : unit);
  return /inch/i.test(name) ? "in" : /millimet/i.test(name) ? "mm" : undefined;
}

function toleranceOf(payload: Data): string {
  const { type, upperValue, lowerValue, holeClass, shaftClass, activeParameter } = record(payload.tolerance);
  const [upper, lower] = [figure(upperValue) ?? 0, figure(lowerValue) ?? 0];
  if (type === "Symmetrical") return `±${plainNumber(Math.abs(upper))}`;
  if (String(type).startsWith("Fit"))
    return [activeParameter !== "Shaft" && shown(holeClass), activeParameter !== "Hole" && shown(shaftClass)]
      .filter(Boolean)
      .join("/");
  if (type !== "Deviation" && type !== "Limits") return "";
  // The sign of lowerValue is not documented. One that would not lie below the upper can only be a magnitude.
  return stackedDeviations(plainNumber(upper), plainNumber(lower >= upper ? -Math.abs(lower) : lower));
}

function dimensionText(type: string, payload: Data): string {
  const measurement = figure(payload.measurement);
  const isAngle = /Angular/.test(type);
  let value =
    shown(payload.displayedValue) ||
    (measurement === undefined || isAngle ? "" : decimal(measurement, figure(payload.precision) ?? 4));
  const showsTolerance = /[±^…]|\d\s*[+\-−/]\s*[.\d]|\d\s*[A-Za-z]{1,2}\d/.test(value);
  if (value && !showsTolerance && !type.endsWith("HoleCallout")) value = `${value} ${toleranceOf(payload)}`.trim();
  const override = shown(payload.textOverride);
  if (override && !shown(payload.displayedValue)) value = override.replace("<>", () => value);
  const [prefix, suffix, above, below] = [payload.prefix, payload.suffix, payload.textAbove, payload.textBelow].map(
    (part) => (value.includes(shown(part)) ? "" : shown(part)),
  );
  if (type.endsWith("Diametric") && !/[Øø⌀∅]/.test(prefix + value)) value = `Ø${value}`;
  if (type.endsWith("Radial") && /^[\d.]/.test(prefix + value)) value = `R${value}`;
  if (payload.displayParentheses === true && !value.includes("(")) value = `(${value})`;
  return [above, [prefix, value, suffix].filter(Boolean).join(" "), below].filter(Boolean).join("\n");
}

function describe(type: string, payload: Data): Pick<Annotation, "text" | "kind"> {
  if (/Dimension|HoleCallout/.test(type)) return { text: dimensionText(type, payload), kind: "dimension" };
  if (type.endsWith("SurfaceFinishSymbol")) {
    const limit =
      shown(payload.maxRoughness) ||
      shown(payload.minRoughness) ||
      shown(payload.roughnessCutoff).replace(/^[^R].*/, "");
    return {
      text: limit && `${/^[\d.]/.test(limit) ? "Ra " : ""}${limit} ${shown(payload.methodWaviness)}`.trim(),
      kind: "roughness",
    };
  }
  const parts = [
    payload.contentsTop,
    payload.contentsLeft,
    payload.contents,
    payload.contentsRight,
    payload.contentsBottom,
  ];
  return { text: parts.map(shown).filter(Boolean).join(" "), kind: type.endsWith("Note") ? "note" : "text" };
}

function tableAnnotations(table: Data, at: Pointer, document: JsonDocument, context: ReadContext): Annotation[] {
  const cells = list(table.cells).map((cell, index) => ({ data: record(cell), index }));
  const rows = [...groupBy(cells, (cell) => figure(cell.data.row) ?? 0)].sort(([a], [b]) => a - b);
  const grid = rows.map(([, row]) =>
    row.map(({ data, index }) => ({
      column: figure(data.column) ?? 0,
      text: shown(data.content),
      place: () => document.locate([...at, "cells", index, "content"]),
    })),
  );
  return readTable(grid, context, { onSheet: true }).annotations;
}

export function readOnshape(document: JsonDocument, context: ReadContext): Drawing {
  const wrapped = record(document.data).drawingJson;
  const annotations: Annotation[] = [];
  for (const [sheetIndex, sheetData] of list(record(wrapped ?? document.data).sheets).entries()) {
    const sheet = shown(record(sheetData).name) || String(sheetIndex + 1);
    for (const [index, entry] of list(record(sheetData).annotations).entries()) {
      const type = String(record(entry).type);
      const [key = "", content] = Object.entries(record(entry)).find(([, value]) => isRecord(value)) ?? [];
      const at = [...(wrapped ? ["drawingJson"] : []), "sheets", sheetIndex, "annotations", index, key];
      if (type.includes("Table")) {
        for (const row of tableAnnotations(record(content), at, document, context)) annotations.push({ ...row, sheet });
        continue;
      }
      const { dimensionGroup } = record(content);
      for (const payload of (dimensionGroup ? list(dimensionGroup) : [content]).map(record)) {
        const { text, kind } = describe(type, payload);
        if (!text) continue;
        const id = shown(payload.logicalId) || undefined;
        const member = ["displayedValue", "contents", "maxRoughness"].filter((name) => name in payload).slice(0, 1);
        annotations.push({
          text,
          kind,
          id,
          sheet,
          ...sheetPoint(payload.textPosition ?? payload.position),
          height: figure(payload.textHeight),
          leader: sheetPoint(payload.leaderPosition ?? payload.chordPoint),
          units: unitsOf(payload),
          locate(fragment) {
            const { line, column } = document.locate([...at, ...member]);
            return placeInText(text, fragment, {
              line,
              column,
              where: whereIs({ sheet, annotation: id }),
            });
          },
        });
      }
    }
  }
  // Nearness is measured in text heights. A sheet under 48 across is in inches, whatever its dimensions are in.
  const span = annotations.reduce((most, one) => Math.max(most, one.x ?? 0), 0);
  const height = median(annotations.flatMap((one) => one.height ?? [])) ?? (span < 48 ? 0.12 : undefined);
  const inches = annotations.filter((one) => one.units === "in").length;
  const units = inches > annotations.filter((one) => one.units === "mm").length ? "in" : "mm";
  for (const one of annotations) {
    if (one.x !== undefined) one.height ??= height;
    if (one.units === units) one.units = undefined;
  }
  return annotatedDrawing("onshape", { units }, annotations);
}
