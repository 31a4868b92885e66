// Follows the state that a page's operators set (ISO 32000-1, clauses 8 and 9), for reading it and for drawing it.
import { composed, IDENTITY, type Matrix, matrixFrom, placing } from "../../common/matrix.js";
import { type Font, type Glyph, type SpacedGlyph, spaceGlyphs, type TextState } from "./glyphs.js";
import { fromPdf, type OpenPdf, type PdfPage } from "./open.js";

export interface Operators {
  fnArray: number[];
  argsArray: unknown[][];
}

export interface State extends TextState {
  toSheet: Matrix;
}

/** Whether the layer that a marked part of the content names is printed. */
export type IsPrinted = (layer: unknown) => boolean;

export const NO_FONT: Font = { id: "", name: "", unit: 0.001 };
const INVISIBLE_MODE = 3;

const shifted = (matrix: Matrix, x: number, y: number): Matrix => composed(matrix, placing({ x, y }));

export async function printedLayers({ document }: OpenPdf): Promise<IsPrinted> {
  const layers = await fromPdf(document.getOptionalContentConfig({ intent: "print" }));
  return (layer) => !layer || layers.isVisible(layer);
}

/** `Own` is what a walker keeps in the state besides, to be saved and restored with it. */
export abstract class Walker<Own extends object = object> {
  protected state: State & Own;
  /** For each open marked part, whether it is hidden. */
  protected readonly hidden: boolean[] = [];
  private readonly saved: (State & Own)[] = [];
  private readonly fonts = new Map<string, Font>();
  private text = IDENTITY;
  private lineStart = IDENTITY;

  constructor(
    protected readonly page: PdfPage,
    protected readonly OPS: OpenPdf["OPS"],
    private readonly isPrinted: IsPrinted,
    own: Own,
  ) {
    const spacing = { letterSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 };
    this.state = { toSheet: page.toSheet, font: NO_FONT, size: 0, isInvisible: false, ...spacing, ...own };
  }

  /** `how` is the operator that paints the path. */
  protected abstract onPath(how: number, data: ArrayLike<number>): void;

  /** The matrix takes the glyphs' baseline to the sheet. */
  protected abstract onText(glyphs: readonly SpacedGlyph[], toSheet: Matrix): void;

  protected step(operator: number, args: readonly unknown[]): void {
    const { OPS } = this;
    switch (operator) {
      case OPS.constructPath:
        this.onPath(args[0] as number, (args[1] as (ArrayLike<number> | null)[])[0] ?? []);
        break;
      case OPS.save:
        this.saved.push({ ...this.state });
        break;
      case OPS.paintFormXObjectBegin:
        this.saved.push({ ...this.state });
        this.transform(args[0]);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        this.state = this.saved.pop() ?? this.state;
        break;
      case OPS.transform:
        this.transform(args);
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

  protected get isHidden(): boolean {
    return this.hidden.at(-1) ?? false;
  }

  protected transform(values: unknown): void {
    this.state.toSheet = composed(this.state.toSheet, matrixFrom(values as ArrayLike<number> | null));
  }

  private show(items: (Glyph | number)[]): void {
    const { toSheet, stretch, rise } = this.state;
    const { glyphs, advance } = spaceGlyphs(items, this.state);
    const baseline = composed(composed(toSheet, this.text), [stretch, 0, 0, 1, 0, rise]);
    this.text = shifted(this.text, advance * stretch, 0);
    if (!this.isHidden) this.onText(glyphs, baseline);
  }

  private fontNamed(id: string): Font {
    const known = this.fonts.get(id);
    if (known) return known;
    const { commonObjs } = this.page.proxy;
    // In place of a font that failed to load stands its error's message.
    const font: { name?: string; fontMatrix?: number[] } | string = commonObjs.has(id) ? commonObjs.get(id) : "";
    if (typeof font === "string") return NO_FONT;
    const loaded = { id, name: font.name ?? "", unit: font.fontMatrix?.[0] ?? NO_FONT.unit };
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
