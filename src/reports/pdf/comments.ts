// Standard PDF comments: a numbered note for each, and an outline round the text that it is about.
import { PDFHexString, type PDFPage } from "@cantoo/pdf-lib";
import type { Matrix } from "../../common/matrix.js";
import { type Bounds, boundsOf, type Frame, type Point, turned } from "../../common/spatial.js";
import type { PdfPage } from "../../readers/pdf/open.js";

export type Colour = readonly [red: number, green: number, blue: number];

export interface Comment {
  /** What its badge shows: a few Latin letters or digits. */
  label: string;
  subject: string;
  text: string;
  colour: Colour;
  /** In the sheet's millimetres. A comment on the whole drawing has none. */
  frame?: Frame;
}

export type Sheet = Pick<PdfPage, "width" | "height" | "toSheet">;

// Millimetres.
const BADGE = 6;
const MARGIN = 1;

/** The flag of an annotation that prints with its page. */
const PRINTED = 4;

function toPage({ x, y }: Point, [a, b, c, d, e, f]: Matrix): Point {
  const determinant = a * d - b * c;
  return { x: (d * (x - e) - c * (y - f)) / determinant, y: (a * (y - f) - b * (x - e)) / determinant };
}

function rectangleOf({ left, bottom, right, top }: Bounds, { toSheet }: Sheet): number[] {
  const box = boundsOf([toPage({ x: left, y: bottom }, toSheet), toPage({ x: right, y: top }, toSheet)]);
  return [box.left, box.bottom, box.right, box.top].map((value) => Number(value.toFixed(2)));
}

function boundsAround({ x, y, width, height, angle }: Frame): Bounds {
  const corners = [-1, 1].flatMap((across) =>
    [-1, 1].map((up) => turned({ x: across * (width / 2 + MARGIN), y: up * (height / 2 + MARGIN) }, angle)),
  );
  return boundsOf(corners.map((corner) => ({ x: x + corner.x, y: y + corner.y })));
}

/** Viewers draw a comment without an appearance each in its own way, and some not at all. */
function appearance(page: PDFPage, width: number, height: number, operators: string, turn = 0) {
  const { context } = page.doc;
  const [cos, sin] = [Math.round(Math.cos(turn)), Math.round(Math.sin(turn))];
  const stream = context.stream(operators, {
    Type: "XObject",
    Subtype: "Form",
    BBox: [0, 0, width, height],
    Matrix: [cos, sin, -sin, cos, 0, 0],
    Resources: { Font: { F: { Type: "Font", Subtype: "Type1", BaseFont: "Helvetica-Bold" } } },
  });
  return { N: context.register(stream) };
}

function addOutline(page: PDFPage, rectangle: number[], { colour }: Comment): void {
  const [left = 0, bottom = 0, right = 0, top = 0] = rectangle;
  const [width, height] = [right - left, top - bottom];
  const operators = `${colour.join(" ")} RG 1 w 0.5 0.5 ${(width - 1).toFixed(2)} ${(height - 1).toFixed(2)} re S`;
  const { context } = page.doc;
  const outline = { Type: "Annot", Subtype: "Square", Rect: rectangle, C: [...colour], F: PRINTED };
  page.node.addAnnot(context.register(context.obj({ ...outline, AP: appearance(page, width, height, operators) })));
}

function addNote(page: PDFPage, rectangle: number[], { label, subject, text, colour }: Comment): void {
  // On a badge of 20 units; a digit of Helvetica is 0.556 of its size wide.
  const size = Math.min(13, 30 / label.length);
  const start = [10 - 0.278 * size * label.length, 10 - 0.36 * size].map((value) => value.toFixed(2)).join(" ");
  const operators = `${colour.join(" ")} rg 0 0 20 20 re f 1 g BT /F ${size.toFixed(2)} Tf ${start} Td (${label}) Tj ET`;
  const { context } = page.doc;
  const note = context.obj({
    Type: "Annot",
    Subtype: "Text",
    Name: "Comment",
    Rect: rectangle,
    C: [...colour],
    F: PRINTED,
    T: PDFHexString.fromText("drawlint"),
    Subj: PDFHexString.fromText(subject),
    Contents: PDFHexString.fromText(text),
    AP: appearance(page, 20, 20, operators, (page.getRotation().angle * Math.PI) / 180),
  });
  page.node.addAnnot(context.register(note));
}

/** The badges of one text stand in a row above it, and wrap at the sheet's edge. */
function badgeAt(corner: Point, index: number, { width, height }: Sheet): Bounds {
  const first = Math.max(0, Math.min(corner.x, width - BADGE));
  const perRow = Math.max(1, Math.floor((width - first) / BADGE));
  const left = first + (index % perRow) * BADGE;
  const bottom = Math.max(0, Math.min(corner.y, height - BADGE) - Math.floor(index / perRow) * BADGE);
  return { left, bottom, right: left + BADGE, top: bottom + BADGE };
}

export function addComments(page: PDFPage, sheet: Sheet, comments: readonly Comment[]): void {
  const countAt = new Map<string, number>();
  for (const comment of comments) {
    const bounds = comment.frame && boundsAround(comment.frame);
    const corner = bounds ? { x: bounds.left, y: bounds.top } : { x: BADGE, y: sheet.height - 2 * BADGE };
    const key = `${corner.x} ${corner.y}`;
    const index = countAt.get(key) ?? 0;
    countAt.set(key, index + 1);
    if (bounds && index === 0) addOutline(page, rectangleOf(bounds, sheet), comment);
    addNote(page, rectangleOf(badgeAt(corner, index, sheet), sheet), comment);
  }
}
