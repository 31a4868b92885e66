// What is said of a PDF whose text is missing, wholly or in part, and of one that is no drawing.
import { InputError, NotADrawing } from "../../common/errors.js";
import { type Text, t } from "../../common/text.js";
import type { Loss } from "./page.js";

const EXPORT = t(
  "Export the drawing from your CAD program as DWG, as DXF, or as PDF with its text kept as text.",
  "Експортуйте кресленик із САПР у DWG, DXF або в PDF зі збереженням тексту як тексту.",
);

const NO_TEXT = t("the PDF has no text", "у PDF немає тексту");

const CAUSES: Partial<Record<Loss, Text>> = {
  scan: t(
    "the PDF is a scan or a picture, with no text of its own",
    "PDF є сканом або зображенням без власного тексту",
  ),
  outlines: t(
    "the PDF has no text: its letters are drawn as outlines",
    "у PDF немає тексту: літери перетворено на криві",
  ),
  garbled: t("the PDF's fonts do not say which letters they show", "шрифти PDF не вказують, які літери вони показують"),
};

export function noText(loss: Loss | undefined): InputError {
  const cause = (loss && CAUSES[loss]) ?? NO_TEXT;
  return new InputError(t(`${cause.en}. ${EXPORT.en}`, `${cause.uk}. ${EXPORT.uk}`));
}

export const noDrawing = (): InputError =>
  new NotADrawing(
    t(
      "the PDF is no drawing: it reads as a report, a datasheet or a book. If it holds drawings, export those sheets by themselves.",
      "PDF не є креслеником: це звіт, довідковий лист або книга. Якщо в ньому є кресленики, експортуйте ці аркуші окремо.",
    ),
  );

const LOSSES: Readonly<Record<Loss, Text>> = {
  scan: t("a scan, which is not read", "скан, який не читається"),
  outlines: t("letters are drawn as outlines, which are not read", "літери перетворено на криві, які не читаються"),
  garbled: t("a font does not say which letters it shows", "шрифт не вказує, які літери він показує"),
  comments: t(
    "text in AutoCAD's SHX fonts is read from its comments, which leave out the dimensions",
    "текст у шрифтах SHX AutoCAD прочитано з коментарів, у яких немає розмірів",
  ),
};

const MOST_PAGES_NAMED = 10;

/** Why the reading is partial, from the names of the pages with each loss. */
export function partialReason(losses: ReadonlyMap<Loss, readonly string[]>): Text | undefined {
  const write = (lang: keyof Text) =>
    [...losses]
      .map(([loss, pages]) => {
        const word = pages.length > 1 ? t("pages", "сторінки") : t("page", "сторінка");
        const more = pages.length > MOST_PAGES_NAMED ? "…" : "";
        return `${word[lang]} ${pages.slice(0, MOST_PAGES_NAMED).join(", ")}${more}: ${LOSSES[loss][lang]}`;
      })
      .join("; ");
  return losses.size > 0 ? t(write("en"), write("uk")) : undefined;
}
