import { nearest, type Units } from "../../common/numbers.js";
import { Neighbourhood, type Point } from "../../common/spatial.js";
import { type Concept, mentions } from "../../words/index.js";
import { type Annotation, annotatedDrawing, type Drawing, placeInText } from "../drawing.js";
import { NUMBERED_NOTE, partsList } from "../tables/parts-list.js";
import { joinLooseText, reachOf } from "./fragments.js";
import { findPartsLists } from "./loose-parts-list.js";
import { LINE_PITCH, linesOf, type Piece, placeOf, rightOf } from "./piece.js";
import { type DxfFile, readSections } from "./sections.js";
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
  const ends = new Neighbourhood<Piece>(reachOf(pieces));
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

function readSheets(file: DxfFile, units: Units): Drawing {
  const annotations: Annotation[] = [];
  let titleBlock: ReturnType<typeof readTitleBlock> = {};
  let hasGostForm = false;
  for (const { name, whole, loose, leaders, tableRows } of gatherSheets(file, units)) {
    const found = findPartsLists(loose, name);
    hasGostForm ||= found.hasGostForm;
    if (!titleBlock.number && !titleBlock.title) titleBlock = readTitleBlock(found.rest);
    const pieces = [...whole, ...joinLooseText(found.rest)].sort((a, b) => a.line - b.line);
    attachLeaders(pieces, leaders);
    for (const row of [...tableRows, ...found.lists.flatMap(partsList)]) annotations.push(row);
    for (const piece of pieces) annotations.push(annotationOf(piece, name));
  }
  const onlyParts =
    hasGostForm &&
    !annotations.some(({ kind, text }) => kind === "dimension" || NUMBERED_NOTE.test(text) || text.includes("Ø"));
  return annotatedDrawing("dxf", { ...titleBlock, units, kind: onlyParts ? "parts-list" : undefined }, annotations);
}

export function readDxf(bytes: Uint8Array): Drawing {
  const file = readSections(bytes);
  const code = file.header.get("$INSUNITS")?.number(70);
  const drawing = readSheets(file, code === INCHES ? "in" : "mm");
  // What the sheet says wins: R12 has no units in its header, and a template's inches often stay in a metric drawing's.
  const says = (concept: Concept) =>
    drawing.annotations.some(({ text }) => text.length > 12 && mentions(text, concept));
  if (
    code === INCHES &&
    !says("inInches") &&
    (says("inMillimetres") || drawing.annotations.some(({ text }) => /ГОСТ|ДСТУ/.test(text)))
  )
    return readSheets(file, "mm");
  return !code && says("inInches") && !says("inMillimetres") ? readSheets(file, "in") : drawing;
}
