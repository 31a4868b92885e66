// Opens a PDF with pdf.js as plain data: nothing in it is run, fetched or printed.
import type { PDFDocumentProxy, PDFPageProxy } from "unpdf/pdfjs";
import { InputError } from "../../common/errors.js";
import type { Matrix } from "../../common/matrix.js";
import { t } from "../../common/text.js";

/** Far above any set of sheets or specification, and few enough that a book does not hold up a run. */
export const MAX_PAGES = 500;

const MM_PER_POINT = 25.4 / 72;

export interface PdfPage {
  /** The page's number, which is its sheet's name. */
  name: string;
  /** Millimetres, as displayed: cropped and rotated. */
  width: number;
  height: number;
  /** From the page's own coordinates to millimetres from the displayed page's lower left corner, y upward. */
  toSheet: Matrix;
  proxy: PDFPageProxy;
}

export interface OpenPdf {
  document: PDFDocumentProxy;
  /** The codes in a page's operator list. */
  OPS: typeof import("unpdf/pdfjs").OPS;
  /** Counts from 1. */
  page(number: number): Promise<PdfPage>;
}

export interface OpenOptions {
  /** Larger images are left out, undecoded. By default all are. */
  maxImagePixels?: number;
}

const needsPassword = (): InputError =>
  new InputError(
    t(
      "the PDF is protected by a password. Export it again without one.",
      "PDF захищено паролем. Експортуйте його ще раз без пароля.",
    ),
  );

export const damagedPdf = (): InputError =>
  new InputError(
    t(
      "the PDF is damaged or cut short. Export it again from your CAD program.",
      "PDF пошкоджений або обрізаний. Експортуйте його із САПР ще раз.",
    ),
  );

const tooManyPages = (count: number): InputError =>
  new InputError(
    t(
      `the PDF has ${count} pages, over the limit of ${MAX_PAGES}. Split it into smaller files.`,
      `кількість сторінок PDF (${count}) перевищує межу ${MAX_PAGES}. Поділіть його на менші файли.`,
    ),
  );

/** Turns whatever pdf.js rejects with into the file's own error. */
export async function fromPdf<T>(pending: Promise<T>): Promise<T> {
  try {
    return await pending;
  } catch (error) {
    throw error instanceof Error && error.name === "PasswordException" ? needsPassword() : damagedPdf();
  }
}

/** Node 20 lacks this method, and without it pdf.js silently stops a page at its first font. */
function supplyBufferTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

function pageOf(proxy: PDFPageProxy): PdfPage {
  const { width, height, transform } = proxy.getViewport({ scale: MM_PER_POINT });
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = transform;
  // A viewport counts y downward from the top.
  return { name: String(proxy.pageNumber), width, height, toSheet: [a, -b, c, -d, e, height - f], proxy };
}

/** Gives the open PDF to `use`, and releases it afterwards. */
export async function withPdf<T>(
  bytes: Uint8Array,
  use: (pdf: OpenPdf) => Promise<T>,
  { maxImagePixels = 0 }: OpenOptions = {},
): Promise<T> {
  supplyBufferTransfer();
  const { getDocument, OPS, VerbosityLevel } = await import("unpdf/pdfjs");
  const task = getDocument({
    // pdf.js takes over the buffer that it is given.
    data: new Uint8Array(bytes),
    verbosity: VerbosityLevel.ERRORS,
    maxImageSize: maxImagePixels,
    isEvalSupported: false,
    enableXfa: false,
    useWasm: false,
    useWorkerFetch: false,
    // These four default differently in Node and in a browser, and both must read alike.
    useSystemFonts: true,
    disableFontFace: true,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
  });
  try {
    const document = await fromPdf(task.promise);
    if (document.numPages > MAX_PAGES) throw tooManyPages(document.numPages);
    return await use({ document, OPS, page: async (number) => pageOf(await fromPdf(document.getPage(number))) });
  } finally {
    await task.destroy();
  }
}
