// What a page's operators print. pdf.js's own text extraction merges cells and invents blanks, so glyphs are placed here.
import { type Matrix, scaleOf } from "../../common/matrix.js";
import { type PlacedGlyph, placeGlyphs, type SpacedGlyph } from "./glyphs.js";
import { fromPdf, type OpenPdf, type PdfPage } from "./open.js";
import { addPath, type Geometry } from "./paths.js";
import { type IsPrinted, NO_FONT, type Operators, Walker } from "./walker.js";

export interface PageContent extends Geometry {
  glyphs: PlacedGlyph[];
  /** An image covers most of the page. */
  hasPageImage: boolean;
  /** Some text is set in a font that could not be read. */
  hasLostText: boolean;
}

const WITHOUT_ANNOTATIONS = 0;
/** Of the page's area. */
const PAGE_IMAGE = 0.5;

class ContentReader extends Walker {
  readonly content: PageContent = {
    glyphs: [],
    strokes: [],
    rounds: [],
    bows: [],
    pathCount: 0,
    hasPageImage: false,
    hasLostText: false,
  };
  private last = 0;

  read({ fnArray, argsArray }: Operators): void {
    const { OPS } = this;
    for (let index = 0; index < fnArray.length; index++) {
      const operator = fnArray[index] as number;
      if (operator === OPS.restore && this.last === OPS.transform) this.noteImage();
      if (operator !== OPS.dependency && operator !== OPS.setGState) this.last = operator;
      this.step(operator, argsArray[index] ?? []);
    }
  }

  /** Images are left out undecoded. What remains of one is a unit square, stretched to its size and dropped at once. */
  private noteImage(): void {
    const { page, state, content } = this;
    if (scaleOf(state.toSheet) ** 2 < PAGE_IMAGE * page.width * page.height) return;
    content.hasPageImage = true;
    // A scanner may put its guess at the text under the image.
    if (content.pathCount === 0) for (const glyph of content.glyphs) glyph.isInvisible = true;
  }

  protected onPath(how: number, data: ArrayLike<number>): void {
    const { fill, eoFill, endPath } = this.OPS;
    if (how !== endPath && !this.isHidden)
      addPath(data, this.state.toSheet, how !== fill && how !== eoFill, this.content);
  }

  protected onText(glyphs: readonly SpacedGlyph[], toSheet: Matrix): void {
    if (this.state.font === NO_FONT) this.content.hasLostText = true;
    else for (const glyph of placeGlyphs(glyphs, this.state, toSheet)) this.content.glyphs.push(glyph);
  }
}

export async function readContent(page: PdfPage, { OPS }: OpenPdf, isPrinted: IsPrinted): Promise<PageContent> {
  const reader = new ContentReader(page, OPS, isPrinted, {});
  reader.read(await fromPdf(page.proxy.getOperatorList({ annotationMode: WITHOUT_ANNOTATIONS })));
  return reader.content;
}
