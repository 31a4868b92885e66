// Keeps what a page's operators paint.

import { composed, type Matrix, matrixFrom, placing, scaleOf } from "../../../common/matrix.js";
import {
  type Allowance,
  type Area,
  BLACK,
  type Colour,
  movedContours,
  pointCount,
  rectangle,
  type Shape,
  UNIT_SQUARE,
} from "../../../common/picture.js";
import type { SpacedGlyph } from "../../pdf/glyphs.js";
import type { OpenPdf, PdfPage } from "../../pdf/open.js";
import { type IsPrinted, type Operators, Walker } from "../../pdf/walker.js";
import { placeholder } from "../placeholder.js";
import { ClippedShapes, clipWithin } from "./clips.js";
import { imageOf, imageShape } from "./image.js";
import { onWhite, type Paint, paintChanges, penFrom, plainPaint } from "./paint.js";
import { dataToContours, paintingOf } from "./path.js";
import type { Fonts } from "./text.js";
import { tiled, tilingOf } from "./tiling.js";

export interface Resources {
  page: PdfPage;
  OPS: OpenPdf["OPS"];
  isPrinted: IsPrinted;
  fonts: Fonts;
  allowance: Allowance;
}

/** A Type 3 letter or a pattern's tile may hold another. */
const DEEPEST_NESTING = 2;
/** In points. An operator that paints nothing still takes time. */
const OPERATOR_COST = 0.1;

class PagePainter extends Walker<Paint> {
  readonly output = new ClippedShapes();
  private readonly changes: ReturnType<typeof paintChanges>;
  private pendingClip: { isEvenOdd: boolean } | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly depth = 0,
  ) {
    super(resources.page, resources.OPS, resources.isPrinted, plainPaint(resources.page.toSheet));
    this.changes = paintChanges(resources.OPS);
  }

  private add(shape: Shape, clip = this.state.clip): void {
    if (!this.isHidden && this.resources.allowance.admits(shape)) this.output.add(shape, clip);
  }

  private clipTo(box: unknown): void {
    if (!box) return;
    const [left = 0, bottom = 0, right = 0, top = 0] = Array.from(box as ArrayLike<number>);
    const contours = movedContours(this.state.toSheet, [rectangle({ left, bottom, right, top })]);
    this.state.clip = clipWithin(this.state.clip, { contours });
  }

  /** What a letter's or a tile's own operators paint. */
  private nested(operators: Operators | undefined, toSheet: Matrix, colour: Colour, box?: unknown): Shape[] {
    if (!operators || this.depth >= DEEPEST_NESTING) return [];
    const painter = new PagePainter(this.resources, this.depth + 1);
    Object.assign(painter.state, { toSheet, fillColour: colour, strokeColour: colour });
    painter.clipTo(box);
    painter.paint(operators);
    return painter.output.shapes;
  }

  private fillWithPattern(area: Area, pattern: readonly unknown[]): void {
    const tiling = tilingOf(pattern, this.state.patternSpace);
    const tile = tiling && this.nested(tiling.operators, tiling.toSheet, tiling.colour ?? BLACK, tiling.box);
    const clip = clipWithin(this.state.clip, area);
    for (const shape of tile ? tiled(area, tiling, tile) : [placeholder([rectangle(clip.bounds)])]) {
      if (this.resources.allowance.isCut) return;
      this.add(shape, clip);
    }
  }

  private fill(area: Area): void {
    const { fillColour: colour, fillOpacity: opacity, pattern } = this.state;
    if (pattern) this.fillWithPattern(area, pattern);
    else this.add({ kind: "fill", ...area, colour, opacity: opacity < 1 ? opacity : undefined });
  }

  protected onPath(how: number, data: ArrayLike<number>): void {
    const { state, pendingClip } = this;
    const { allowance } = this.resources;
    this.pendingClip = undefined;
    if (allowance.isCut) return;
    const { isClosed, isFilled, isEvenOdd, isStroked } = paintingOf(how, this.OPS);
    const contours = dataToContours(data, state.toSheet).map((contour) =>
      isClosed ? { ...contour, isClosed } : contour,
    );
    if (contours.length > 0 && isFilled) this.fill({ contours, isEvenOdd });
    if (contours.length > 0 && isStroked && state.strokeOpacity > 0)
      this.add({ kind: "stroke", contours, pen: penFrom(state, scaleOf(state.toSheet)) });
    if (pendingClip && allowance.take(pointCount(contours)))
      state.clip = clipWithin(state.clip, { contours, ...pendingClip });
  }

  protected onText(spaced: readonly SpacedGlyph[], baseline: Matrix): void {
    const { size, isInvisible, fillColour, fillOpacity } = this.state;
    if (size === 0 || isInvisible || fillOpacity === 0) return;
    const { fonts } = this.resources;
    const font = fonts.named(this.state.font.id);
    const colour = onWhite(fillColour, fillOpacity);
    const matrix = composed(baseline, placing({ x: 0, y: 0 }, 0, size));
    const glyphs = spaced.map(({ glyph, at, width }) => ({ glyph, at: at / size, width: width / size }));
    const drawnLetter = ({ glyph, at }: SpacedGlyph) => {
      const toSheet = [matrix, placing({ x: at, y: 0 }), matrixFrom(font.fontMatrix)].reduce(composed);
      return this.nested(font.charProcOperatorList?.[glyph.operatorListId ?? ""], toSheet, colour);
    };
    const shapes = font.charProcOperatorList
      ? glyphs.flatMap(drawnLetter)
      : fonts.shapesOf(glyphs, font, matrix, colour);
    for (const shape of shapes) this.add(shape);
  }

  private image(source: unknown): void {
    if (!this.resources.allowance.isCut) this.add(imageShape(imageOf(source, this.page), this.state.toSheet));
  }

  /** A comment's appearance is set on the page afresh, whatever the content left in force. */
  private beginAnnotation([, box, ...matrices]: readonly unknown[]): void {
    const { toSheet } = this.page;
    super.step(this.OPS.save, []);
    Object.assign(this.state, plainPaint(toSheet), { toSheet });
    this.clipTo(box);
    for (const values of matrices.slice(0, 2)) this.transform(values);
  }

  protected override step(operator: number, args: readonly unknown[]): void {
    const { OPS } = this;
    super.step(operator === OPS.endAnnotation ? OPS.restore : operator, args);
    const { state } = this;
    switch (operator) {
      case OPS.clip:
      case OPS.eoClip:
        this.pendingClip = { isEvenOdd: operator === OPS.eoClip };
        break;
      case OPS.paintFormXObjectBegin:
        state.patternSpace = state.toSheet;
        this.clipTo(args[1]);
        break;
      case OPS.beginAnnotation:
        this.beginAnnotation(args);
        break;
      case OPS.beginGroup:
        // A soft mask is drawn like content, but only to shade what follows.
        this.hidden.push(this.isHidden || Boolean((args[0] as { smask?: unknown }).smask));
        break;
      case OPS.endGroup:
        this.hidden.pop();
        break;
      case OPS.paintImageXObject:
      case OPS.paintInlineImageXObject:
      case OPS.paintImageMaskXObject:
        this.image(args[0]);
        break;
      case OPS.paintSolidColorImageMask:
        this.fill({ contours: movedContours(state.toSheet, [UNIT_SQUARE]) });
        break;
      case OPS.shadingFill:
        if (state.clip) this.add(placeholder([rectangle(state.clip.bounds)]));
        break;
      default:
        Object.assign(state, this.changes[operator]?.(...(args as never[])));
    }
  }

  paint({ fnArray, argsArray }: Operators): void {
    for (const [index, operator] of fnArray.entries()) {
      if (!this.resources.allowance.take(OPERATOR_COST)) return;
      this.step(operator, argsArray[index] ?? []);
    }
  }
}

export function paintPage(operators: Operators, resources: Resources): Shape[] {
  const painter = new PagePainter(resources);
  painter.paint(operators);
  return painter.output.shapes;
}
