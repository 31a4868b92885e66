// Tables with one joint a row, under the drawing file's keys.

import type { DeclaredJoint, LocateOptions, Place, Pointer, ReadContext } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { foldKey } from "../../common/keys.js";
import { clip, t } from "../../common/text.js";
import { type Cell, cellAt, type Row } from "../../layout/grid.js";
import { isLabel } from "../../words/index.js";
import { duplicateKey, unitsNamed } from "../members.js";

export interface TableJoint extends Omit<DeclaredJoint, "pointer"> {
  locate(keys: Pointer, options: LocateOptions): Place;
}

const UNIT_IN_HEADING = /\s*(?:[([]\s*([^()[\]]{1,8}?)\s*[)\]]|,\s*(\S{1,8}))$/;

export function isJointHeader(header: Row, below: readonly Row[], { jointTypes }: ReadContext): boolean {
  const type = header.find((cell) => foldKey(cell.text) === "type");
  if (!type) return false;
  const names = jointTypes.map(foldKey);
  return (
    header.some((cell) => /^[a-z]+\.[a-z]{4,}$/i.test(cell.text)) ||
    below.some((row) => names.includes(foldKey(cellAt(row, type.column)?.text ?? "")))
  );
}

function unitsOf(cell: Cell) {
  const units = unitsNamed(cell.text);
  if (units) return units;
  throw new InputError(
    t(
      `units must be "mm" or "in", not "${clip(cell.text)}"`,
      `одиниці мають бути «mm» або «in», а не «${clip(cell.text)}»`,
    ),
    cell.place(),
  );
}

export function tableJoints(header: Row, rows: readonly Row[]): TableJoint[] {
  const headings = new Map<number, { key: string; unit: string; cell: Cell }>();
  const seen = new Set<string>();
  for (const cell of header) {
    const [suffix = "", bracketed, afterComma] = cell.text.length > 200 ? [] : (UNIT_IN_HEADING.exec(cell.text) ?? []);
    const key = cell.text.slice(0, cell.text.length - suffix.length);
    if (seen.has(foldKey(key))) throw duplicateKey(key, cell.place());
    seen.add(foldKey(key));
    headings.set(cell.column, { key, unit: bracketed ?? afterComma ?? "", cell });
  }
  return rows.flatMap((row): TableJoint[] => {
    const [first] = row;
    if (!first || isLabel(first.text, "totalLabel")) return [];
    const joint: TableJoint = {
      data: Object.create(null),
      locate([key], options) {
        const cell = row.find((one) => headings.get(one.column)?.key === key);
        return ((options.key && cell ? headings.get(cell.column)?.cell : cell) ?? first).place();
      },
    };
    for (const cell of row) {
      const heading = headings.get(cell.column);
      if (!heading) continue;
      if (/^(?:drawing)?units$/.test(foldKey(heading.key))) joint.units = unitsOf(cell);
      else
        joint.data[heading.key] =
          heading.unit && /^[\d.,…\s-]+$/.test(cell.text) && !cell.isDate ? `${cell.text} ${heading.unit}` : cell.text;
    }
    return [joint];
  });
}
