// The checked PDFs' own pages, with a comment at each finding.
import { PDFBool, PDFDocument, PDFName } from "@cantoo/pdf-lib";
import type { Mark } from "../../common/drawing.js";
import { UsageError } from "../../common/errors.js";
import { clip, type Lang } from "../../common/text.js";
import { counts, type FileResult, type Finding } from "../../engine/results.js";
import { MARKED_COPY_KEY } from "../../readers/marked-copy.js";
import { withPdf } from "../../readers/pdf/open.js";
import { harmless } from "../escape.js";
import { coverageLine, uncheckedGroups, WORDS, whyUnchecked, withJoint } from "../phrases.js";
import { placeForPeople } from "../place.js";
import { evidenceFor, inNumberOrder, type Run } from "../run.js";
import { addComments, type Colour, type Comment } from "./comments.js";
import { pdfsOf } from "./inputs.js";
import { appendPages } from "./pages.js";

const COLOURS: Readonly<Record<Finding["severity"] | "open", Colour>> = {
  error: [0.78, 0.13, 0.13],
  warning: [0.76, 0.45, 0],
  info: [0.12, 0.4, 0.72],
  open: [0.42, 0.45, 0.5],
};

/** A comment, and the file and the place that it is about. */
interface Remark extends Omit<Comment, "frame"> {
  path: string;
  mark?: Mark;
}

function findingRemark(finding: Finding, number: number, file: FileResult, lang: Lang): Remark {
  const { rule, severity, fix, related, assumed, source } = finding;
  const pdfs = pdfsOf(file);
  const onPage = [finding, ...evidenceFor(finding, file)].find(
    ({ mark, path = file.path }) => mark && pdfs.includes(path),
  );
  const { path = file.path, mark } = onPage ?? finding;
  const note = fix.noteToDraw ?? fix.note;
  const labelled = (word: keyof typeof WORDS, text: string | undefined) =>
    text ? [`${WORDS[word][lang]}: ${text}`] : [];
  const lines = [
    withJoint(finding),
    ...labelled("comparedWith", related && placeForPeople(related.path ?? file.path, related, lang)),
    ...labelled("help", fix.description),
    ...labelled("note", note),
    ...labelled("assumed", assumed.map(({ label, value }) => `${label} ${value}`).join("; ")),
    `${WORDS[severity][lang]} ${rule}; ${WORDS.source[lang]}: ${source}`,
  ];
  const subject = `${WORDS[severity][lang]}: ${rule}`;
  return {
    label: String(number),
    subject,
    text: lines.join("\n"),
    colour: COLOURS[severity],
    path,
    mark,
  };
}

/** A page without marks must not be taken for one that passed. */
function coverageRemark(file: FileResult, lang: Lang): Remark {
  const open = uncheckedGroups([file], lang).map(
    ({ rules, why }) => `${WORDS.unchecked[lang]}: ${rules.join(", ")}: ${why}`,
  );
  const text = [`${file.path}: ${coverageLine(file, lang)}`, ...open].join("\n");
  return { label: "i", subject: WORDS.coverage[lang], text, colour: COLOURS.open, path: file.path };
}

function remarksOn(file: FileResult, lang: Lang): Remark[] {
  const notUnderstood = file.unchecked.flatMap((one): Remark[] => {
    if (!one.quoted?.mark) return [];
    const { path = file.path, mark } = one.quoted;
    return [
      { label: "?", subject: WORDS.unchecked[lang], text: whyUnchecked(one, lang), colour: COLOURS.open, path, mark },
    ];
  });
  const findings = inNumberOrder(file)
    .filter(counts)
    .map((finding, index) => findingRemark(finding, index + 1, file, lang));
  return [...findings, ...notUnderstood, coverageRemark(file, lang)];
}

async function appendMarked(report: PDFDocument, bytes: Uint8Array, remarks: readonly Remark[]): Promise<void> {
  const pages = await appendPages(report, bytes);
  // The marks are in the reader's coordinates, so the reader says how those lie on each page.
  await withPdf(bytes, async (pdf) => {
    for (const [index, page] of pages.entries()) {
      const comments = remarks
        .filter(({ mark }) => (mark?.sheet ?? "1") === String(index + 1))
        .map((remark) => ({ ...remark, text: harmless(remark.text), frame: remark.mark?.frame }));
      if (comments.length > 0) addComments(page, await pdf.page(index + 1), comments);
    }
  });
}

export async function pdfReport({ files, lang, bytesOf }: Run): Promise<Uint8Array> {
  const report = await PDFDocument.create({ updateMetadata: false });
  report.catalog.set(PDFName.of(MARKED_COPY_KEY), PDFBool.True);
  for (const file of files) {
    const pdfs = pdfsOf(file);
    // What stands in another file of the drawing is noted in the corner of its first PDF.
    const remarks = (pdfs.length > 0 ? remarksOn(file, lang) : []).map((remark) =>
      pdfs.includes(remark.path)
        ? remark
        : { ...remark, path: pdfs[0] ?? "", mark: undefined, text: `${remark.path}\n${remark.text}` },
    );
    for (const path of pdfs) {
      try {
        await appendMarked(
          report,
          bytesOf(path) ?? new Uint8Array(),
          remarks.filter((remark) => remark.path === path),
        );
      } catch (error) {
        const cause = clip(error instanceof Error ? error.message : String(error));
        throw new UsageError(`${path}: its pages cannot be copied into the marked PDF (${cause}); export it again`);
      }
    }
  }
  return report.save({ useObjectStreams: false, updateFieldAppearances: false });
}
