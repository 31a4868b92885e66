// Onshape's drawing JSON, after the schemas in onshape-public/onshapedrawingjson.
import { groupBy, isRecord } from "../../common/collections.js";
import {
  type Annotation,
  annotatedDrawing,
  type Drawing,
  type Pointer,
  placeInText,
  whereIs,
} from "../../common/drawing.js";
import { checkCount } from "../../common/limits.js";
import { median, type Point } from "../../common/spatial.js";
import type { JsonDocument } from "../json/parse.js";
import { inPrevailingUnits } from "../prevailing-units.js";
import { readSheetTable } from "../tables/read.js";
import { type Data, figure, list, record, shown } from "./data.js";
import { dimensionText, unitsOf } from "./dimension.js";

/** A point tied to a view is in the model's metres, so only the sheet's own points can be compared. */
function sheetPoint(value: unknown): Point | undefined {
  const { coordinate, viewId } = record(value);
  const [x, y] = list(coordinate).map(figure);
  return viewId || x === undefined || y === undefined ? undefined : { x, y };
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

function tableAnnotations(table: Data, at: Pointer, document: JsonDocument): Annotation[] {
  const cells = list(table.cells).map((cell, index) => ({ data: record(cell), index }));
  const rows = [...groupBy(cells, (cell) => figure(cell.data.row) ?? 0)].sort(([a], [b]) => a - b);
  const grid = rows.map(([, row]) =>
    row.map(({ data, index }) => ({
      column: figure(data.column) ?? 0,
      text: shown(data.content),
      place: () => document.locate([...at, "cells", index, "content"]),
    })),
  );
  return readSheetTable(grid);
}

export function readOnshape(document: JsonDocument): Drawing {
  const wrapped = record(document.data).drawingJson;
  const annotations: Annotation[] = [];
  for (const [sheetIndex, sheetData] of list(record(wrapped ?? document.data).sheets).entries()) {
    const sheet = shown(record(sheetData).name) || String(sheetIndex + 1);
    for (const [index, entry] of list(record(sheetData).annotations).entries()) {
      const type = String(record(entry).type);
      const [key = "", content] = Object.entries(record(entry)).find(([, value]) => isRecord(value)) ?? [];
      const at = [...(wrapped ? ["drawingJson"] : []), "sheets", sheetIndex, "annotations", index, key];
      if (type.includes("Table")) {
        for (const row of tableAnnotations(record(content), at, document)) annotations.push({ ...row, sheet });
        continue;
      }
      const { dimensionGroup } = record(content);
      for (const payload of (dimensionGroup ? list(dimensionGroup) : [content]).map(record)) {
        const { text, kind } = describe(type, payload);
        if (!text) continue;
        checkCount("annotations", annotations.length + 1);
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
          units: unitsOf(payload).units,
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
  for (const one of annotations) if (one.x !== undefined) one.height ??= height;
  return inPrevailingUnits(annotatedDrawing("onshape", { units: "mm" }, annotations));
}
