// AutoCAD prints text in its SHX fonts as strokes, and repeats each such text in a comment.
import { decodeSymbols } from "../../callouts/cad-codes.js";
import { moved } from "../../common/matrix.js";
import { boundsOf, turned } from "../../common/spatial.js";
import { LINE_PITCH, linesOf, type Piece } from "../../layout/piece.js";
import { fromPdf, type PdfPage } from "./open.js";

interface Comment {
  titleObj?: { str: string };
  contentsObj?: { str: string };
  rect: number[];
}

const AUTHOR = "AutoCAD SHX Text";
/** Of a comment's box, which has a margin around its letters. */
const LETTER_SHARE = 0.75;
/** In letter heights. A narrow font's letter is this wide, which bounds the height of a text that wraps in its box. */
const NARROWEST_LETTER = 0.4;
/** With fewer signs, a level text may be higher than it is wide. */
const SHORTEST_TURNED = 3;

/** A comment runs a stack's levels together: `30` with `0` over `-0.02` comes as `300-0.02`. */
const FLATTENED_STACK = /\d\(?\+\d*[.,]\d|\d-0?[.,]\d|[.,]\d+[+-]\d*[.,]\d+\)/;

function commentToPiece(text: string, [x0 = 0, y0 = 0, x1 = 0, y1 = 0]: number[], page: PdfPage): Piece {
  const { left, bottom, right, top } = boundsOf(
    [
      { x: x0, y: y0 },
      { x: x1, y: y1 },
    ].map((point) => moved(page.toSheet, point)),
  );
  const lines = linesOf(text);
  const isTurned = lines === 1 && text.length >= SHORTEST_TURNED && top - bottom > right - left;
  const [width, across] = isTurned ? [top - bottom, right - left] : [right - left, top - bottom];
  const angle = isTurned ? Math.PI / 2 : 0;
  const fitting = Math.sqrt((width * across) / (NARROWEST_LETTER * text.length));
  const height = LETTER_SHARE * Math.min(across / (1 + (lines - 1) * LINE_PITCH), fitting);
  const start = (up: number) => {
    const { x, y } = turned({ x: -width / 2, y: up }, angle);
    return { x: x + (left + right) / 2, y: y + (bottom + top) / 2 };
  };
  const common = { width, angle, line: 1, handle: "" };
  const box = { ...common, ...start(0), text: text.replaceAll("\n", " "), height: across };
  return {
    ...common,
    ...start((across - height / LETTER_SHARE) / 2),
    text,
    height,
    parts: [box],
    isDoubtful: FLATTENED_STACK.test(text) || undefined,
  };
}

/** Other comments are a reviewer's, and no part of the drawing. */
export async function readShxComments(page: PdfPage): Promise<Piece[]> {
  const comments: Comment[] = await fromPdf(page.proxy.getAnnotations());
  return comments.flatMap(({ titleObj, contentsObj, rect }) => {
    const text =
      titleObj?.str === AUTHOR
        ? decodeSymbols(contentsObj?.str ?? "")
            .replace(/\r\n?/g, "\n")
            .trim()
        : "";
    const piece = text ? commentToPiece(text, rect, page) : undefined;
    return piece && piece.height > 0 ? [piece] : [];
  });
}
