// What every reader gives, whatever the format.

import type { Units } from "./numbers.js";
import type { Bounds, Frame, Point } from "./spatial.js";
import { type Text, t } from "./text.js";

/** Where a text stands on a sheet, in that sheet's coordinates, with y upward. */
export interface Mark {
  sheet: string;
  frame: Frame;
  /** The whole sheet, to tell which part of it the text is in. */
  within?: Bounds;
}

/** A place in a file. Formats without useful lines describe it in `where`. */
export interface Place {
  line: number;
  column: number;
  where?: Text;
  mark?: Mark;
  /** The source line, or its part around the value, with the value's offset and length in it. */
  excerpt?: { text: string; start: number; length: number };
}

/** The keys that lead to a value, spelt as in the file. */
export type Pointer = readonly (string | number)[];

export const ANNOTATION_KINDS = ["dimension", "roughness", "note", "item", "text"] as const;
export type AnnotationKind = (typeof ANNOTATION_KINDS)[number];

export interface Annotation {
  text: string;
  kind?: AnnotationKind;
  id?: string;
  joint?: string;
  sheet?: string;
  /** The left end of the first line. */
  x?: number;
  y?: number;
  height?: number;
  /** The point on the part that the annotation's leader or dimension line ends at. */
  leader?: Point;
  position?: string;
  quantity?: number;
  /** Set where they differ from the drawing's. */
  units?: Units;
  /** What the geometry measures, in the drawing's units, where the designer typed the figure instead. */
  measured?: number;
  /** Its pieces could be read in more than one way, so no value is taken from it. */
  isDoubtful?: boolean;
  /** Set in a drawing file, where a fix can edit the text. */
  pointer?: Pointer;
  /** Where the annotation, or that fragment of its text, stands. Worked out only for findings. */
  locate(fragment?: string): Place;
}

/** A title block's fields as printed, a template's placeholders too. A cell that is there but empty is "". */
export type TitleBlock = Partial<Record<"number" | "title" | "revision" | "material" | "scale" | "mass", string>>;

export interface DrawingInfo {
  number?: string;
  title?: string;
  revision?: string;
  units: Units;
  generalTolerance?: string;
  kind?: "parts-list" | "inspection-sheet";
  /** A drawing file may say so, where nothing else in it does. */
  isAssembly?: boolean;
  /** Set where a title block was found on the sheet. */
  titleBlock?: TitleBlock;
}

/** A joint as a drawing file or a table states it, not yet understood. */
export interface DeclaredJoint {
  data: Record<string, unknown>;
  pointer: Pointer;
  units?: Units;
  /** A table's columns that may be its owner's own. One that is no key is passed over, unless it looks like a misspelt one. */
  asides?: ReadonlySet<string>;
}

export interface Drawing {
  format: string;
  info: DrawingInfo;
  /** What `info.units` rests on. Absent where they are only the format's default. */
  unitsFrom?: "stated" | "note" | "dimension-scale" | "content" | "header" | "other-file";
  /** The text that decided them, if one did. */
  unitsQuote?: string;
  /** Two texts that speak for different units. */
  unitsConflict?: readonly [string, string];
  /** Why the reading is known to be incomplete, where it is. */
  partial?: Text;
  joints: DeclaredJoint[];
  annotations: Annotation[];
  sources: { path: string; pointer: Pointer }[];
  /** Where a drawing file keeps its annotations. */
  annotationsPointer?: Pointer;
  locate(pointer: Pointer, options?: LocateOptions): Place;
}

export interface LocateOptions {
  /** Mark the key, not its value. */
  key?: boolean;
  fragment?: string;
}

export interface ReadContext {
  /** The names in a `type` column that make a table one of joints. */
  jointTypes: readonly string[];
}

const PLACE_WORDS = {
  sheet: t("sheet", "аркуш"),
  zone: t("zone", "зона"),
  cell: t("cell", "клітинка"),
  row: t("row", "рядок"),
  table: t("table", "таблиця"),
  section: t("section", "розділ"),
  item: t("item", "поз."),
  characteristic: t("characteristic", "характеристика"),
  annotation: t("annotation", "напис"),
  point: t("at", "точка"),
  handle: t("handle", "дескриптор"),
  part: t("part", "частина"),
  byte: t("byte", "байт"),
};

/** Describes a place by those of its parts that are known, after what is known already. */
export function whereIs(
  parts: Partial<Record<keyof typeof PLACE_WORDS, string | number>>,
  within?: Text,
): Text | undefined {
  const known = Object.entries(parts).filter(([, value]) => value) as [keyof typeof PLACE_WORDS, string][];
  const write = (lang: keyof Text) =>
    [within?.[lang], ...known.map(([word, value]) => `${PLACE_WORDS[word][lang]} ${value}`)].filter(Boolean).join(", ");
  return known.length > 0 ? t(write("en"), write("uk")) : within;
}

export const FILE_START: Place = { line: 1, column: 1 };

/** A drawing that declares no joints, as every CAD export is. */
export const annotatedDrawing = (format: string, info: DrawingInfo, annotations: Annotation[]): Drawing => ({
  format,
  info,
  joints: [],
  annotations,
  sources: [],
  locate: () => FILE_START,
});

/** A place in a file that has no lines to show: the annotation's own text stands in for the source line. */
export function placeInText(text: string, fragment: string | undefined, at: Omit<Place, "excerpt">): Place {
  const start = fragment ? text.indexOf(fragment) : -1;
  return {
    ...at,
    excerpt: excerptOf(text, Math.max(start, 0), start < 0 ? text.length : start + (fragment?.length ?? 0)),
  };
}

const CONTEXT = 100;

/** The line around a value, with "…" where a long line is cut. */
export function excerptOf(text: string, start: number, end: number): NonNullable<Place["excerpt"]> {
  const context = text.slice(Math.max(0, start - CONTEXT - 1), start);
  const lead = context.slice(Math.max(context.lastIndexOf("\n"), context.lastIndexOf("\r")) + 1);
  const before = lead.length > CONTEXT ? `…${lead.slice(1)}` : lead;
  const most = Math.min(end - start, CONTEXT) + CONTEXT;
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + most + 1))?.[0] ?? "";
  // A slice would keep the whole file's text alive for as long as the finding.
  const copy = [...before, ...rest.slice(0, most), rest.length > most ? "…" : ""].join("");
  return { text: copy, start: before.length, length: Math.max(1, Math.min(end - start, rest.length, most)) };
}
