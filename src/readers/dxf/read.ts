import { nearest, type Units } from "../../common/numbers.js";
import { median, Neighbourhood, type Point } from "../../common/spatial.js";
import { mentions } from "../../words/index.js";
import { type Annotation, annotatedDrawing, type Drawing, placeInText } from "../drawing.js";
import { NUMBERED_NOTE, partsList } from "../tables/parts-list.js";
import { joinLooseText } from "./fragments.js";
import { findPartsLists } from "./loose-parts-list.js";
import { LINE_PITCH, linesOf, type Piece, placeOf, rightOf } from "./piece.js";
import { readSections } from "./sections.js";
import { gatherSheets, type Leader } from "./sheets.js";
import { readTitleBlock } from "./title-block.js";

const INCHES = 1;

function gapTo(piece: Piece, { x, y }: Point): number {
  const bottom = piece.y - (linesOf(piece.text) - 1) * LINE_PITCH * piece.height;
  return Math.hypot(Math.max(piece.x - x, 0, x - rightOf(piece)), Math.max(bottom - y, 0, y - piece.y));
}

/** Gives each LEADER's tip to the text that it names, or that stands at its tail. */
function attachLeaders(pieces: readonly Piece[], leaders: readonly Leader[]): void {
  if (leaders.length === 0) return;
  const byHandle = new Map(
    pieces.flatMap((piece) => (piece.parts ?? [piece]).map((part) => [part.handle, piece] as const)),
  );
  const ends = new Neighbourhood<Piece>(12 * (median(pieces.map((piece) => piece.height)) ?? 1));
  for (const piece of pieces)
    for (const x of [piece.x, rightOf(piece)]) if (piece.kind !== "dimension") ends.add({ x, y: piece.y }, piece);
  for (const { tip, tail, handle } of leaders) {
    const atTail = () =>
      nearest(
        ends.near(tail).filter((piece) => gapTo(piece, tail) < 2.5 * piece.height),
        (piece) => gapTo(piece, tail),
      );
    const piece = (handle ? byHandle.get(handle) : undefined) ?? atTail();
    if (piece) piece.leader ??= tip;
  }
}

const rounded = (value: number): number => (Number.isFinite(value) ? Number(value.toFixed(3)) : 0);

function annotationOf(piece: Piece, sheet: string): Annotation {
  const text = piece.text.trim();
  return {
    text,
    kind: piece.kind,
    sheet,
    x: rounded(piece.x),
    y: rounded(piece.y),
    height: rounded(piece.height),
    leader: piece.leader && { x: rounded(piece.leader.x), y: rounded(piece.leader.y) },
    locate: (fragment) => placeInText(text, fragment, placeOf(piece, sheet, fragment)),
  };
}

export function readDxf(bytes: Uint8Array): Drawing {
  const file = readSections(bytes);
  const declared: Units = file.header.get("$INSUNITS")?.number(70) === INCHES ? "in" : "mm";
  const annotations: Annotation[] = [];
  let titleBlock: ReturnType<typeof readTitleBlock> = {};
  let hasGostForm = false;
  for (const { name, whole, loose, leaders, tableRows } of gatherSheets(file, declared)) {
    const found = findPartsLists(loose, name);
    hasGostForm ||= found.hasGostForm;
    if (!titleBlock.number && !titleBlock.title) titleBlock = readTitleBlock(found.rest);
    const pieces = [...whole, ...joinLooseText(found.rest)].sort((a, b) => a.line - b.line);
    attachLeaders(pieces, leaders);
    for (const row of [...tableRows, ...found.lists.flatMap(partsList)]) annotations.push(row);
    for (const piece of pieces) annotations.push(annotationOf(piece, name));
  }
  // A template's inches often stay in the header of a metric drawing, and what the sheet says wins.
  const isMetric =
    declared === "in" && annotations.some(({ text }) => /ГОСТ|ДСТУ/.test(text) || mentions(text, "inMillimetres"));
  const onlyParts =
    hasGostForm &&
    !annotations.some(({ kind, text }) => kind === "dimension" || NUMBERED_NOTE.test(text) || text.includes("Ø"));
  return annotatedDrawing(
    "dxf",
    { ...titleBlock, units: isMetric ? "mm" : declared, kind: onlyParts ? "parts-list" : undefined },
    annotations,
  );
}
