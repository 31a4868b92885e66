// Walks a page's operators. pdf.js's own text extraction merges cells and invents blanks, so glyphs are placed here.
import { composed, IDENTITY, type Matrix, matrixFrom, placing, scaleOf } from "../../common/matrix.js";
import { type Font, type Glyph, type PlacedGlyph, showText, type TextState } from "./glyphs.js";
import { fromPdf, type OpenPdf, type PdfPage } from "./open.js";
import { addPath, type Geometry } from "./paths.js";

export interface PageContent extends Geometry {
  glyphs: PlacedGlyph[];
  /** An image covers most of the page. */
  hasPageImage: boolean;
  /** Some text is set in a font that could not be read. */
  hasLostText: boolean;
}

interface State extends TextState {
  toSheet: Matrix;
}

/** Whether the layer that a marked part of the content names is printed. */
export type IsPrinted = (layer: unknown) => boolean;

const NO_FONT: Font = { name: "", unit: 0.001 };
const INVISIBLE_MODE = 3;
const WITHOUT_ANNOTATIONS = 0;

/** Of the page's area. */
const PAGE_IMAGE = 0.5;

const shifted = (matrix: Matrix, x: number, y: number): Matrix => composed(matrix, placing({ x, y }));

class Walker {
  readonly content: PageContent = {
    glyphs: [],
    strokes: [],
    rounds: [],
    pathCount: 0,
    hasPageImage: false,
    hasLostText: false,
  };
  private state: State;
  private readonly saved: State[] = [];
  private readonly fonts = new Map<string, Font>();
  private last = 0;
  private text = IDENTITY;
  private lineStart = IDENTITY;
  /** For each open marked part, whether it is hidden. */
  private readonly hidden: boolean[] = [];

  constructor(
    private readonly page: PdfPage,
    private readonly OPS: OpenPdf["OPS"],
    private readonly isPrinted: IsPrinted,
  ) {
    const spacing = { letterSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 };
    this.state = { toSheet: page.toSheet, font: NO_FONT, size: 0, isInvisible: false, ...spacing };
  }

  step(operator: number, args: readonly unknown[]): void {
    const { OPS } = this;
    if (operator === OPS.restore && this.last === OPS.transform) this.noteImage();
    if (operator !== OPS.dependency && operator !== OPS.setGState) this.last = operator;
    switch (operator) {
      case OPS.constructPath:
        this.paint(args[0] as number, args[1] as (ArrayLike<number> | null)[]);
        break;
      case OPS.save:
        this.saved.push({ ...this.state });
        break;
      case OPS.paintFormXObjectBegin:
        this.saved.push({ ...this.state });
        if (args[0]) this.transform(args[0] as ArrayLike<number>);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        this.state = this.saved.pop() ?? this.state;
        break;
      case OPS.transform:
        this.transform(args as number[]);
        break;
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        this.hidden.push(this.isHidden || (args[0] === "OC" && !this.isPrinted(args[1])));
        break;
      case OPS.endMarkedContent:
        this.hidden.pop();
        break;
      case OPS.setGState:
        for (const [key, value] of args[0] as [string, unknown[]][])
          if (key === "Font") this.setTextState(OPS.setFont, value);
        break;
      case OPS.showText:
        this.show(args[0] as (Glyph | number)[]);
        break;
      default:
        this.setTextState(operator, args);
        this.moveText(operator, args);
    }
  }

  private get isHidden(): boolean {
    return this.hidden.at(-1) ?? false;
  }

  /** Images are left out undecoded. What remains of one is a unit square, stretched to its size and dropped at once. */
  private noteImage(): void {
    const { page, state, content } = this;
    content.hasPageImage ||= scaleOf(state.toSheet) ** 2 > PAGE_IMAGE * page.width * page.height;
  }

  private transform(values: ArrayLike<number>): void {
    this.state.toSheet = composed(this.state.toSheet, matrixFrom(values));
  }

  private paint(how: number, [data]: (ArrayLike<number> | null)[]): void {
    if (data && how !== this.OPS.endPath && !this.isHidden) addPath(data, this.state.toSheet, this.content);
  }

  private show(items: (Glyph | number)[]): void {
    const { glyphs, advance } = showText(items, this.state, composed(this.state.toSheet, this.text));
    this.text = shifted(this.text, advance, 0);
    if (this.isHidden) return;
    if (this.state.font === NO_FONT) this.content.hasLostText = true;
    else for (const glyph of glyphs) this.content.glyphs.push(glyph);
  }

  private fontNamed(id: string): Font {
    const known = this.fonts.get(id);
    if (known) return known;
    const { commonObjs } = this.page.proxy;
    // In place of a font that failed to load stands its error's message.
    const font: { name?: string; fontMatrix?: number[] } | string = commonObjs.has(id) ? commonObjs.get(id) : "";
    if (typeof font === "string") return NO_FONT;
    const loaded = { name: font.name ?? "", unit: font.fontMatrix?.[0] ?? NO_FONT.unit };
    this.fonts.set(id, loaded);
    return loaded;
  }

  private setTextState(operator: number, args: readonly unknown[]): void {
    const { OPS, state } = this;
    const value = args[0] as number;
    if (operator === OPS.setFont) [state.font, state.size] = [this.fontNamed(args[0] as string), args[1] as number];
    else if (operator === OPS.setCharSpacing) state.letterSpacing = value;
    else if (operator === OPS.setWordSpacing) state.wordSpacing = value;
    else if (operator === OPS.setHScale) state.stretch = value / 100;
    else if (operator === OPS.setLeading) state.leading = value;
    else if (operator === OPS.setLeadingMoveText) state.leading = -(args[1] as number);
    else if (operator === OPS.setTextRise) state.rise = value;
    else if (operator === OPS.setTextRenderingMode) state.isInvisible = value % 4 === INVISIBLE_MODE;
  }

  private moveText(operator: number, args: readonly unknown[]): void {
    const { OPS } = this;
    if (operator === OPS.beginText) this.lineStart = IDENTITY;
    else if (operator === OPS.setTextMatrix) this.lineStart = matrixFrom(args[0] as ArrayLike<number>);
    else if (operator === OPS.nextLine) this.lineStart = shifted(this.lineStart, 0, -this.state.leading);
    else if (operator === OPS.moveText || operator === OPS.setLeadingMoveText)
      this.lineStart = shifted(this.lineStart, args[0] as number, args[1] as number);
    else return;
    this.text = this.lineStart;
  }
}

export async function readContent(page: PdfPage, { OPS }: OpenPdf, isPrinted: IsPrinted): Promise<PageContent> {
  const { fnArray, argsArray } = await fromPdf(page.proxy.getOperatorList({ annotationMode: WITHOUT_ANNOTATIONS }));
  const walker = new Walker(page, OPS, isPrinted);
  for (let index = 0; index < fnArray.length; index++) walker.step(fnArray[index] as number, argsArray[index] ?? []);
  return walker.content;
}
