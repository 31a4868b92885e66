// Follows a page's operators (ISO 32000-1, clauses 8 and 9), and keeps what they paint.

import { composed, type Matrix, matrixFrom, placing, scaleOf } from "../../../common/matrix.js";
import {
  type Allowance,
  type Contour,
  movedContours,
  pointCount,
  rectangle,
  type Shape,
  UNIT_SQUARE,
} from "../../../common/picture.js";
import { placeholder } from "../placeholder.js";
import { ClippedShapes, clipWithin } from "./clips.js";
import { imageId, imageShape, type PdfImage } from "./image.js";
import { dataToContours } from "./path.js";
import { changeState, initialState, type State } from "./state.js";
import { type Fonts, type Operators, type PdfFont, type PdfGlyph, type PlacedGlyph, placeGlyphs } from "./text.js";

export interface Resources {
  /** pdf.js's name of each operator's code. */
  names: ReadonlyMap<number, string>;
  fonts: Fonts;
  images: ReadonlyMap<string, PdfImage | undefined>;
  isLayerShown(layer: unknown): boolean;
  allowance: Allowance;
}

/** Millimetres. A wider line is a band, whose square ends show. */
const WIDEST_PEN = 1;
/** A Type 3 letter may itself be set in a Type 3 font. */
const DEEPEST_LETTERS = 2;
/** In points. An operator that paints nothing still takes time. */
const OPERATOR_COST = 0.1;

export class PagePainter {
  readonly output = new ClippedShapes();
  private state: State;
  private readonly saved: State[] = [];
  /** For each open part of the content, whether it is hidden. */
  private readonly hidden: boolean[] = [];
  private pendingClip: { isEvenOdd: boolean } | undefined;
  private letterDepth = 0;

  constructor(
    private readonly toSheet: Matrix,
    private readonly resources: Resources,
  ) {
    this.state = initialState(toSheet);
  }

  private add(shape: Shape): void {
    if (!this.hidden.at(-1) && this.resources.allowance.admits(shape)) this.output.add(shape, this.state.clip);
  }

  private save(): void {
    this.saved.push({ ...this.state });
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private open(isShown: boolean): void {
    this.hidden.push(this.hidden.at(-1) || !isShown);
  }

  private transform(values: unknown): void {
    this.state.matrix = composed(this.state.matrix, matrixFrom(values as ArrayLike<number> | null));
  }

  private clipTo(box: unknown): void {
    if (!box) return;
    const [left = 0, bottom = 0, right = 0, top = 0] = Array.from(box as ArrayLike<number>);
    const contours = movedContours(this.state.matrix, [rectangle({ left, bottom, right, top })]);
    this.state.clip = clipWithin(this.state.clip, { contours });
  }

  private fill(contours: Contour[], isEvenOdd: boolean): void {
    const { fillColour: colour, fillOpacity: opacity, isFillPatterned } = this.state;
    if (isFillPatterned) this.add({ ...placeholder(contours), isEvenOdd });
    else this.add({ kind: "fill", contours, isEvenOdd, colour, opacity: opacity < 1 ? opacity : undefined });
  }

  private stroke(contours: Contour[]): void {
    const { matrix, strokeColour, lineWidth, dashes, hasRoundCaps } = this.state;
    const scale = scaleOf(matrix);
    const weight = Math.abs(lineWidth) * scale;
    const width = weight > WIDEST_PEN && !hasRoundCaps ? weight : undefined;
    this.add({
      kind: "stroke",
      contours,
      pen: { colour: strokeColour, weight, width, dashes: dashes.map((dash) => dash * scale) },
    });
  }

  private path(painting: string, data: ArrayLike<number>): void {
    const { state } = this;
    const read = dataToContours(data, state.matrix);
    const contours = painting.startsWith("close") ? read.map((contour) => ({ ...contour, isClosed: true })) : read;
    if (contours.length > 0 && /fill/i.test(painting)) this.fill(contours, /eoFill/i.test(painting));
    if (contours.length > 0 && /stroke/i.test(painting) && state.strokeOpacity > 0) this.stroke(contours);
    if (this.pendingClip && this.resources.allowance.take(pointCount(contours)))
      state.clip = clipWithin(state.clip, { contours, ...this.pendingClip });
    this.pendingClip = undefined;
  }

  private drawnLetters(placed: readonly PlacedGlyph[], font: PdfFont, matrix: Matrix): void {
    if (this.letterDepth >= DEEPEST_LETTERS) return;
    this.letterDepth++;
    for (const { glyph, x } of placed) {
      const operators = font.charProcOperatorList?.[glyph.operatorListId ?? ""];
      this.save();
      this.state.matrix = composed(matrix, composed(placing({ x, y: 0 }), matrixFrom(font.fontMatrix)));
      if (operators) this.run(operators);
      this.restore();
    }
    this.letterDepth--;
  }

  private text(items: (PdfGlyph | number)[]): void {
    const { state } = this;
    const { font, size, stretch } = state;
    if (size === 0) return;
    const { placed, advance } = placeGlyphs(items, state);
    const matrix = composed(composed(state.matrix, state.textMatrix), [size * stretch, 0, 0, size, 0, state.rise]);
    state.textMatrix = composed(state.textMatrix, placing({ x: advance * size * stretch, y: 0 }));
    if (state.isTextInvisible || state.fillOpacity === 0) return;
    if (font.charProcOperatorList) this.drawnLetters(placed, font, matrix);
    else for (const shape of this.resources.fonts.shapesOf(placed, font, matrix, state.fillColour)) this.add(shape);
  }

  private setFont(id: unknown, size: unknown): void {
    Object.assign(this.state, { font: this.resources.fonts.named(id as string), size });
  }

  private image(source: unknown): void {
    const id = imageId(source);
    this.add(imageShape(id ? this.resources.images.get(id) : (source as PdfImage), this.state.matrix));
  }

  private step(name: string, args: readonly unknown[]): void {
    const [first, second] = args;
    switch (name) {
      case "constructPath":
        this.path(this.resources.names.get(first as number) ?? "", (second as ArrayLike<number>[])[0] ?? []);
        break;
      case "showText":
        this.text(first as (PdfGlyph | number)[]);
        break;
      case "clip":
      case "eoClip":
        this.pendingClip = { isEvenOdd: name === "eoClip" };
        break;
      case "save":
        this.save();
        break;
      case "paintFormXObjectBegin":
        this.save();
        this.transform(first);
        this.clipTo(second);
        break;
      case "beginAnnotation":
        this.save();
        this.state = initialState(this.toSheet);
        this.clipTo(second);
        for (const values of args.slice(2, 4)) this.transform(values);
        break;
      case "restore":
      case "paintFormXObjectEnd":
      case "endAnnotation":
        this.restore();
        break;
      case "beginGroup":
        // A soft mask is drawn like content, but only to shade what follows.
        this.open(!(first as { smask?: unknown }).smask);
        break;
      case "beginMarkedContent":
      case "beginMarkedContentProps":
        this.open(first !== "OC" || this.resources.isLayerShown(second));
        break;
      case "endGroup":
      case "endMarkedContent":
        this.hidden.pop();
        break;
      case "setFont":
        this.setFont(first, second);
        break;
      case "Font":
        this.step("setFont", first as unknown[]);
        break;
      case "setGState":
        for (const [key, value] of first as [string, unknown][]) this.step(key, [value]);
        break;
      case "paintImageXObject":
      case "paintInlineImageXObject":
      case "paintImageMaskXObject":
        this.image(first);
        break;
      case "paintSolidColorImageMask":
        this.fill(movedContours(this.state.matrix, [UNIT_SQUARE]), false);
        break;
      case "shadingFill":
        if (this.state.clip) this.add(placeholder(this.state.clip.area.contours));
        break;
      default:
        changeState(this.state, name, args);
    }
  }

  run({ fnArray, argsArray }: Operators): void {
    const { names, allowance } = this.resources;
    for (const [index, code] of fnArray.entries()) {
      if (!allowance.take(OPERATOR_COST)) return;
      this.step(names.get(code) ?? "", argsArray[index] ?? []);
    }
  }
}
