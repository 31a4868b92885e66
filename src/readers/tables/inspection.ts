// Inspection sheets: AS9102 form 3, or columns of nominal sizes and deviations.
import { decodePasted, stackedDeviations } from "../../callouts/cad-codes.js";
import { SPREADSHEET_DATE } from "../../callouts/doubtful.js";
import { InputError } from "../../common/errors.js";
import { decimal } from "../../common/numbers.js";
import { clip, t } from "../../common/text.js";
import { type Annotation, placeInText, whereIs } from "../drawing.js";
import { unitsNamed } from "../members.js";
import { type Cell, type Columns, cellAt, type Row } from "./grid.js";

export const isInspectionHeader = (columns: Columns): boolean =>
  columns.nominal !== undefined
    ? Object.keys(columns).length > 1
    : columns.requirement !== undefined &&
      (columns.characteristic ??
        columns.zone ??
        columns.upper ??
        columns.tolerance ??
        (columns.quantity === undefined ? columns.position : undefined)) !== undefined;

const figureOf = (text: string): number =>
  Number(
    text
      .replace(",", ".")
      .replace(/[−–]/, "-")
      .replace(/[^\d.+-]/g, "") || Number.NaN,
  );

function toleranceText(nominal: string, upper: string, lower: string, lowerIsMagnitude: boolean): string {
  const [size, top, bottom] = [nominal, upper, lower].map(figureOf) as [number, number, number];
  const areLimits = top > size / 2 && bottom > size / 2 && !/^\+/.test(upper);
  if (areLimits) return stackedDeviations(decimal(top - size, 6), decimal(bottom - size, 6));
  const isMinus = /^[\d.]/.test(lower) && bottom > 0 && (lowerIsMagnitude || bottom === top);
  return stackedDeviations(upper, isMinus ? `-${lower}` : lower);
}

function refuseDate(cell: Cell | undefined): void {
  if (!cell || !(cell.isDate || SPREADSHEET_DATE.test(cell.text))) return;
  const text = clip(cell.text);
  throw new InputError(
    t(
      `"${text}" is a date: the spreadsheet has changed what was typed. Format the cell as text and type the value again`,
      `«${text}» є датою: таблиця змінила введене. Задайте клітинці текстовий формат і введіть значення знову`,
    ),
    cell.place(),
  );
}

export function inspectionRow(row: Row, columns: Columns, header: Row): Annotation | undefined {
  const cells = [columns.requirement, columns.nominal, columns.upper, columns.lower, columns.tolerance].map((column) =>
    cellAt(row, column),
  );
  cells.forEach(refuseDate);
  const [requirement = "", nominal = "", upper = "", lower = "", tolerance = ""] = cells.map(
    (cell) => cell?.text ?? "",
  );
  const text = (column: number | undefined) => cellAt(row, column)?.text ?? "";
  const main =
    cells[0] ??
    cells[1] ??
    cellAt(row, columns.name) ??
    (row.length === 1 && /\p{L}/u.test(row[0]?.text ?? "") ? row[0] : undefined);
  if (!main) return undefined;
  const lowerIsMagnitude = /minus|[-−]/i.test(cellAt(header, columns.lower)?.text ?? "");
  const limits = upper && lower && !nominal && !/\d/.test(requirement) ? `${lower}…${upper}` : undefined;
  const deviations =
    upper || lower ? (limits ?? toleranceText(nominal || requirement, upper, lower, lowerIsMagnitude)) : "";
  const unit =
    text(columns.unit) || (/[([,]\s*(mm|мм|in|inch)\b/i.exec(cellAt(header, columns.nominal)?.text ?? "")?.[1] ?? "");
  const value = [requirement.includes(nominal) ? "" : nominal, /^[\d.]+$/.test(tolerance) ? `±${tolerance}` : tolerance]
    .filter(Boolean)
    .join(" ");
  // A requirement that is printed whole already has its tolerance.
  const isWhole = /[±+]|\d\s*[A-Za-zН]{1,2}\d/.test(requirement) && requirement.includes(nominal);
  const callout = isWhole
    ? requirement
    : [requirement, value, deviations, value && !unitsNamed(unit) && /^[µμuм]/.test(unit) ? unit : ""]
        .filter(Boolean)
        .join(" ");
  const whole = decodePasted([text(columns.name), callout].filter(Boolean).join(" ") || main.text);
  const number = text(columns.characteristic ?? columns.position);
  const zone = text(columns.zone);
  return {
    text: whole,
    units: unitsNamed(unit) === "in" ? "in" : undefined,
    locate(fragment) {
      const { line, column, where } = main.place();

      return placeInText(whole, fragment, { line, column, where: whereIs({ characteristic: number, zone }, where) });
    },
  };
}
