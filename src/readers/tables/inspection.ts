// Inspection sheets: AS9102 form 3, or columns of nominal sizes and deviations.

import { decodePasted, stackedDeviations } from "../../callouts/cad-codes.js";
import { figureOf } from "../../callouts/cursor.js";
import { scan, type TokenOf } from "../../callouts/scan.js";
import { type Annotation, placeInText, whereIs } from "../../common/drawing.js";
import { decimal } from "../../common/numbers.js";
import { type Cell, type ColumnName, type Columns, cellAt, columnsOf, type Row } from "../../layout/grid.js";
import { type Concept, isLabel, mentions } from "../../words/index.js";
import { unitsNamed } from "../members.js";
import { plainFigure, refuseDate, refuseThousands } from "./figures.js";
import { splitHeading } from "./units.js";

const VALUE_COLUMNS = ["requirement", "nominal", "upper", "lower", "tolerance"] as const;
const CLASS_OR_FIT = /^\p{L}{1,2}\d{1,2}(?: ?\/ ?\p{L}{1,2}\d{1,2})?$/u;

const spaced = (...parts: string[]): string => parts.filter(Boolean).join(" ");

export function isInspectionHeader(columns: Columns): boolean {
  const { nominal, requirement, characteristic, zone, upper, tolerance, position, quantity } = columns;
  if (nominal !== undefined) return Object.keys(columns).length > 1;
  return (
    requirement !== undefined &&
    (characteristic ?? zone ?? upper ?? tolerance ?? (quantity === undefined ? position : undefined)) !== undefined
  );
}

/** One row, put together into the callout that the drawing shows. */
class Characteristic {
  constructor(
    private readonly row: Row,
    private readonly columns: Columns,
    private readonly header: Row,
    private readonly classColumns: readonly number[],
  ) {}

  cell(name: ColumnName): Cell | undefined {
    return cellAt(this.row, this.columns[name]);
  }

  text(name: ColumnName): string {
    return plainFigure(decodePasted(this.cell(name)?.text ?? ""));
  }

  private heading(name: ColumnName): string {
    return cellAt(this.header, this.columns[name])?.text ?? "";
  }

  get unit(): string {
    return this.text("unit") || splitHeading(this.heading("nominal") || this.heading("requirement")).unit;
  }

  /** A class or a fit from the columns that hold them, the hole's first. */
  private get classes(): string {
    const named = this.classColumns
      .map((column) => cellAt(this.row, column)?.text ?? "")
      .filter((text) => CLASS_OR_FIT.test(text));
    const isShaft = (text: string) => Number(/^\p{Ll}/u.test(text));
    return [...new Set(named)].sort((a, b) => isShaft(a) - isShaft(b)).join("/");
  }

  /** The words of the row. A column with an unknown heading may be where they are. */
  private get description(): string {
    const known = new Set(Object.values(this.columns));
    const other = this.row.find(({ column, text }) => !known.has(column) && /\p{L}{4}/u.test(text));
    return [this.text("name"), this.text("requirement")].filter(Boolean).join(" ") || decodePasted(other?.text ?? "");
  }

  private get deviationsAreInMicrons(): boolean {
    const units = spaced(this.unit, this.heading("upper"), this.heading("tolerance"));
    return !this.isMicronValue && mentions(units, "microns");
  }

  private tolerance(size: number): string {
    const [classes, deviations] = [this.classes, this.deviations(size)];
    // One pair of deviations beside a fit could be either part's.
    if (classes.includes("/")) return classes;
    return deviations.startsWith(classes) ? deviations : `${classes} ${deviations}`.trim();
  }

  /** The tolerance's columns may hold deviations with or without their signs, or the limits themselves. */
  private deviations(size: number): string {
    const inMicrons = this.deviationsAreInMicrons;
    const scaled = (text: string) =>
      inMicrons && /\d/.test(text) ? `${text.startsWith("+") ? "+" : ""}${decimal(figureOf(text) / 1000, 6)}` : text;
    const [upper, lower, zone] = [scaled(this.text("upper")), scaled(this.text("lower")), this.text("tolerance")];
    const isFigure = /^±?[\d.,]+$/.test(zone);
    if (isFigure && !upper && !lower) return `±${scaled(zone.replace("±", ""))}`;
    const own = CLASS_OR_FIT.test(zone) || (isFigure && !zone.startsWith("±")) ? "" : zone;
    if (!upper && !lower) return own;
    const [top, bottom] = [figureOf(upper) || 0, figureOf(lower) || 0];
    const areLimits = top > size / 2 && bottom > size / 2 && !upper.startsWith("+");
    const heading = this.heading("lower");
    const isMinus =
      /^[\d.]/.test(lower) &&
      bottom > 0 &&
      (/minus|[-−](?!\p{Ll})|^[-−]/iu.test(heading) ||
        bottom === top ||
        (bottom > top && mentions(heading, "toleranceHeading")));
    const deviations = areLimits
      ? stackedDeviations(decimal(top - size, 6), decimal(bottom - size, 6))
      : stackedDeviations(upper, isMinus ? `-${lower}` : lower);
    return /[±+]/.test(own) ? own : `${own} ${deviations}`.trim();
  }

  private get isRoughness(): boolean {
    const { description } = this;
    return (
      mentions(description, "roughness") ||
      /\bR[az]\b/.test(description) ||
      scan(description, "mm").some(({ kind }) => kind === "roughness")
    );
  }

  /** A size with its tolerance in columns of their own. Any other row may be a note. */
  get isDimension(): boolean {
    const hasTolerance = [this.text("upper"), this.text("lower"), this.text("tolerance"), this.classes].some(Boolean);
    return hasTolerance && !this.isRoughness;
  }

  /** It has a class or signed deviations, but the size that they belong to is lost, as behind `#REF!`. */
  get lacksSize(): boolean {
    const needsSize =
      this.classes !== "" || [this.text("upper"), this.text("lower")].some((text) => /^[+−-]\s*[\d.]/.test(text));
    return needsSize && !/\d/.test(this.text("nominal") + this.description);
  }

  private says(...concepts: Concept[]): boolean {
    return concepts.some((concept) => mentions(this.description, concept));
  }

  /** Under "µm" an interference is in microns whole; a size is in mm, and only its deviations are in microns. */
  private get isMicronValue(): boolean {
    return isLabel(this.unit, "microns") && this.says("interference");
  }

  /** The unit that the value must carry, since it is not the drawing's. */
  private get ownUnit(): string {
    return this.isMicronValue ? "µm" : isLabel(this.unit, "centimetres") ? "cm" : "";
  }

  /** `10.05 MAX`, where just one of the two columns is filled, and with a limit. */
  private soleLimit(size: number): string | undefined {
    const [upper, lower] = [this.text("upper"), this.text("lower")];
    const limit = upper || lower;
    if ((upper && lower) || !/^[\d.,]+$/.test(limit) || this.deviationsAreInMicrons || figureOf(limit) <= size / 2)
      return undefined;
    return `${limit} ${upper ? "MAX" : "MIN"}`;
  }

  private roughnessCallout(nominal: string): string {
    const { description } = this;
    if (scan(description, "mm").some(({ kind }) => kind === "roughness")) return description;
    return `${description} ${/^[\d.]/.test(nominal) && !/R[az]\W*$/.test(description) ? "Ra " : ""}${nominal}`;
  }

  /** The row's words state the size: whatever of the tolerance they lack goes after it. */
  private completed({ size, end }: TokenOf<"size">): string {
    const { description } = this;
    const named = size.hole ?? size.shaft;
    const isStated = size.printed || named?.printed || this.soleLimit(size.nominal ?? 0);
    const deviations = isStated ? "" : this.tolerance(size.nominal ?? 0).replace(/^\p{L}+\d+(?:\/\p{L}+\d+)?\s*/u, "");
    const added = [named ? "" : this.classes, deviations, size.hasUnit ? "" : this.ownUnit];
    return spaced(description.slice(0, end), ...added) + description.slice(end);
  }

  /** The size as the columns give it. */
  private value(nominal: string, size: number): string {
    const [upper, lower] = [this.text("upper"), this.text("lower")];
    if (!nominal && upper && lower) return `${lower}…${upper}`;
    return (
      this.soleLimit(size) ?? (nominal && spaced(nominal, /[±+]/.test(nominal) ? this.classes : this.tolerance(size)))
    );
  }

  get callout(): string {
    const nominal = this.text("nominal");
    const roughness = nominal || this.text("upper");
    if (roughness && this.isRoughness) return this.roughnessCallout(roughness);
    const wanted = Number.parseFloat(/\d*[.,]?\d+/.exec(nominal)?.[0].replace(",", ".") ?? "");
    const sizes = scan(this.description, "mm")
      .filter((token) => token.kind === "size")
      .filter(({ size }) => size.nominal && (!nominal || size.nominal === wanted));
    const stated = sizes.find(({ size }) => size.diameter) ?? sizes[0];
    if (stated) return this.completed(stated);
    const value = this.value(nominal, wanted);
    const isDiameter =
      /^[\d.]/.test(value) &&
      this.says("diameter", "hole", "drill") &&
      !this.says("depth", "protrusion", "interference", "runout");
    return spaced(this.description, value && spaced(isDiameter ? `Ø${value}` : value, this.ownUnit));
  }
}

function annotationOf(row: Row, characteristic: Characteristic): Annotation | undefined {
  const note = row.length === 1 && /\p{L}/u.test(row[0]?.text ?? "") ? row[0] : undefined;
  const main =
    characteristic.cell("requirement") ?? characteristic.cell("nominal") ?? characteristic.cell("name") ?? note;
  if (!main) return undefined;
  const text = characteristic.callout || main.text;
  const parts = {
    characteristic: note ? "" : characteristic.text("characteristic") || characteristic.text("position"),
    zone: characteristic.text("zone"),
  };
  return {
    text,
    kind: characteristic.isDimension ? "dimension" : undefined,
    isDoubtful: characteristic.lacksSize || undefined,
    units: unitsNamed(characteristic.unit),
    locate(fragment) {
      const { line, column, where, mark } = main.place();
      return placeInText(text, fragment, { line, column, mark, where: whereIs(parts, where) });
    },
  };
}

export function inspectionRows(header: Row, rows: readonly Row[]): Annotation[] {
  const columns = columnsOf(header);
  const holdsClasses = ({ text, column }: Cell) =>
    column === columns.tolerance || (!Object.values(columns).includes(column) && mentions(text, "classHeading"));
  const classColumns = header.filter(holdsClasses).map(({ column }) => column);
  const body = rows.filter(([first]) => !isLabel(first?.text ?? "", "totalLabel"));
  const values = body.flatMap((row) => VALUE_COLUMNS.flatMap((name) => cellAt(row, columns[name]) ?? []));
  values.forEach(refuseDate);
  refuseThousands(values);
  return body.flatMap((row) => annotationOf(row, new Characteristic(row, columns, header, classColumns)) ?? []);
}
