// Tables with one joint a row, under the drawing file's keys.

import type { DeclaredJoint, LocateOptions, Place, Pointer, ReadContext } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { foldKey } from "../../common/keys.js";
import { clip, t } from "../../common/text.js";
import { type Cell, cellAt, type Row } from "../../layout/grid.js";
import { type Concept, isLabel, mentions } from "../../words/index.js";
import { duplicateKey, unitsNamed } from "../members.js";
import { splitHeading, unitInCell } from "./units.js";

export interface TableJoint extends Omit<DeclaredJoint, "pointer"> {
  locate(keys: Pointer, options: LocateOptions): Place;
}

/** Words that show a column to be about the joint, whatever its heading's language or spelling. */
const JOINT_WORDS: readonly Concept[] = [
  "interference",
  "roughness",
  "protrusion",
  "drill",
  "ream",
  "taper",
  "fit",
  "pin",
  "hole",
  "tension",
  "diameter",
];
const BOOKKEEPING: readonly Concept[] = [
  "bookkeepingColumn",
  "positionColumn",
  "nameColumn",
  "markColumn",
  "quantityColumn",
  "zoneColumn",
  "remarkColumn",
];
/** Figures without letters, to which the heading's unit applies. */
const BARE_FIGURES = /^[Ø⌀]?[\d.,…\s±+/−-]*\d$/;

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

interface Heading {
  name: string;
  unit: string;
  cell: Cell;
}

function headingsByColumn(header: Row): Map<number, Heading> {
  const headings = new Map<number, Heading>();
  const seen = new Set<string>();
  for (const cell of header) {
    const { name, unit } = splitHeading(cell.text);
    if (BOOKKEEPING.some((words) => isLabel(name, words))) continue;
    if (seen.has(foldKey(name))) throw duplicateKey(name, cell.place());
    seen.add(foldKey(name));
    headings.set(cell.column, { name, unit, cell });
  }
  return headings;
}

const seemsOfJoint = ({ name, unit }: Heading): boolean =>
  unitInCell(unit) !== undefined || /\w\.\w/.test(name) || JOINT_WORDS.some((words) => mentions(name, words));

export function tableJoints(header: Row, rows: readonly Row[]): TableJoint[] {
  const headings = headingsByColumn(header);
  const asides = new Set([...headings.values()].filter((heading) => !seemsOfJoint(heading)).map(({ name }) => name));
  return rows.flatMap((row): TableJoint[] => {
    const [first] = row;
    if (!first || isLabel(first.text, "totalLabel")) return [];
    const joint: TableJoint = {
      data: Object.create(null),
      asides,
      locate([key], options) {
        const cell = row.find((one) => headings.get(one.column)?.name === key);
        return ((options.key && cell ? headings.get(cell.column)?.cell : cell) ?? first).place();
      },
    };
    for (const cell of row) {
      const heading = headings.get(cell.column);
      if (!heading) continue;
      if (/^(?:drawing)?units$/.test(foldKey(heading.name))) joint.units = unitsOf(cell);
      else
        joint.data[heading.name] =
          heading.unit && BARE_FIGURES.test(cell.text) && !cell.isDate ? `${cell.text} ${heading.unit}` : cell.text;
    }
    return [joint];
  });
}
