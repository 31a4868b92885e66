import { citationsIn, datedName, isCitationOf } from "../../callouts/citation.js";
import { unique } from "../../common/collections.js";
import { clip, type Text, t } from "../../common/text.js";
import { foldText } from "../../words/fold.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";
import type { DrawingModel } from "./model.js";
import { showsPart } from "./role.js";
import { areSizesOfPlan } from "./sizes.js";
import { isPlaceholder, type TitleField, titleField } from "./title-block.js";

export const TITLE_FIELDS: Readonly<Record<TitleField, Text>> = {
  number: t("number", "позначення"),
  title: t("title", "найменування"),
  revision: t("revision", "зміна"),
  material: t("material", "матеріал"),
  scale: t("scale", "масштаб"),
  mass: t("mass", "маса"),
};
const NAMING_FIELDS = ["number", "title"] as const;
/** One or two sizes without limits are often given only for reference. */
const FEWEST_FREE_SIZES = 3;

const NO_SUCH_CELL = t("no such cell was found in a title block", "такої графи в основному написі не знайдено");

const drawingFact = sheetFact<DrawingModel>;
const ifPartial = { inWords: t("the whole sheet", "увесь аркуш"), whyUnknown: (m: DrawingModel) => m.partial };

/** An empty cell of a partly read sheet may hold what was not read. */
function fieldOf({ info, partial }: DrawingModel, field: TitleField): string | undefined {
  const text = titleField(info, field);
  return text === "" && partial ? undefined : text;
}

const titleFacts = Object.fromEntries(
  (Object.keys(TITLE_FIELDS) as TitleField[]).map((field) => [
    field,
    drawingFact(
      "word",
      `The title block's ${field}, or an empty text`,
      `Графа «${TITLE_FIELDS[field].uk}»`,
      (m) => fieldOf(m, field),
      { inWords: TITLE_FIELDS[field], whyUnknown: (m) => m.partial ?? NO_SUCH_CELL },
    ),
  ]),
);

const placeholderFields = ({ info }: DrawingModel) =>
  NAMING_FIELDS.filter((field) => isPlaceholder(titleField(info, field) ?? ""));
const emptyFields = (m: DrawingModel) => NAMING_FIELDS.filter((field) => fieldOf(m, field) === "");
const unfilledFields = (m: DrawingModel) => [...placeholderFields(m), ...emptyFields(m)];

function isUnfilled(m: DrawingModel): boolean | undefined {
  return NAMING_FIELDS.every((field) => fieldOf(m, field))
    ? unfilledFields(m).length > 0
    : m.found(unfilledFields(m).length > 0);
}

function whatIsUnfilled(m: DrawingModel): Text | undefined {
  const faults = unfilledFields(m).map((field) => {
    const [label, text] = [TITLE_FIELDS[field], clip(fieldOf(m, field) ?? "")];
    return text
      ? t(`the ${label.en} is the placeholder "${text}"`, `у графі «${label.uk}» лишився текст шаблону «${text}»`)
      : t(`the ${label.en} is empty`, `графу «${label.uk}» не заповнено`);
  });
  if (faults.length === 0) return undefined;
  return t(faults.map(({ en }) => en).join(", and "), faults.map(({ uk }) => uk).join(", а "));
}

function whyToleranceUnknown({ toleranceNote, partial }: DrawingModel): Text | undefined {
  if (!toleranceNote) return partial;
  const text = clip(toleranceNote.passage.text.trim(), 40);
  return t(`"${text}" may belong to a general tolerance`, `«${text}» може стосуватися загальних допусків`);
}

const ifToleranceUnknown = {
  inWords: t("the general tolerance", "загальні допуски"),
  whyUnknown: whyToleranceUnknown,
};

/** A usual general tolerance, in the system of standards that the drawing works to. */
function usualTolerance({ info, passages }: DrawingModel): string {
  const isWrittenIn = (script: RegExp) => passages.some(({ text }) => script.test(text));
  if (info.units === "in") return ".XX ±.01, .XXX ±.005";
  if (isWrittenIn(/\p{Script=Han}/u)) return "GB/T 1804-m";
  return isWrittenIn(/\p{Script=Cyrillic}{3}/u) ? "H14, h14, ±IT14/2" : "ISO 2768-m";
}

function anyNoteContains(m: DrawingModel, sought: string): boolean | undefined {
  const folded = foldText(sought);
  return m.found(m.foldedTexts.some((text) => text.includes(folded)));
}

function cites(m: DrawingModel, sought: string): boolean | undefined {
  const [named] = citationsIn(sought);
  // A plant's own standard may be of a body that the grammar does not know.
  if (!named) return anyNoteContains(m, sought);
  return m.found(m.citations.some(({ citation }) => isCitationOf(citation, named)));
}

export const DRAWING_FACTS: Facts<DrawingModel> = {
  ...titleFacts,
  hasTitleBlock: drawingFact(
    "flag",
    "A title block was found, or the file gives a number or a title",
    "Знайдено основний напис",
    (m) => NAMING_FIELDS.some((field) => titleField(m.info, field) !== undefined),
  ),
  isUnfilled: drawingFact(
    "flag",
    "The number or the title is empty, or a template's placeholder",
    "Позначення чи найменування не заповнено",
    isUnfilled,
    ifPartial,
  ),
  unfilledField: drawingFact("word", "The first such field", "Перша така графа", (m) => unfilledFields(m)[0]),
  whatIsUnfilled: drawingFact("phrase", "The same, in words", "Що саме не заповнено", whatIsUnfilled),
  units: drawingFact("word", "Units: mm or in", "Одиниці", (m) => m.info.units),
  isAssembly: drawingFact(
    "flag",
    "It is an assembly's: it has a parts list or a fit, or its number or title says so",
    "Це складальний кресленик",
    (m) => m.found(m.isAssembly),
    ifPartial,
  ),
  showsPart: drawingFact(
    "flag",
    "It has what a layout lacks: a material, a toleranced size, a roughness or a thread",
    "На ньому є те, чого немає на компонуванні: матеріал, допуск, шорсткість або нарізь",
    (m) => showsPart(m.info, m.passages),
  ),
  isPlan: drawingFact(
    "flag",
    "Most of its sizes are a metre or more and none is a diameter, as on a building's plan",
    "Це план: розміри переважно від метра, а діаметрів немає",
    (m) => areSizesOfPlan(m.freeSizes),
  ),
  freeSizes: drawingFact(
    "number",
    "Sizes read that have no tolerance of their own",
    "Розміри без власного допуску",
    (m) => m.freeSizes.length,
  ),
  hasFreeSizes: drawingFact(
    "flag",
    "Three or more sizes have no tolerance of their own",
    "Три чи більше розмірів не мають власного допуску",
    (m) => m.found(m.freeSizes.length >= FEWEST_FREE_SIZES),
    ifPartial,
  ),
  hasGeneralTolerance: drawingFact(
    "flag",
    "A note or the title block states a general tolerance",
    "Загальні допуски вказано у вимогах або в основному написі",
    ({ generalTolerance }) => (generalTolerance === undefined ? undefined : generalTolerance !== ""),
    ifToleranceUnknown,
  ),
  generalTolerance: drawingFact(
    "word",
    "The text that states it, or an empty text",
    "Запис про загальні допуски",
    (m) => m.generalTolerance,
    ifToleranceUnknown,
  ),
  usualTolerance: drawingFact(
    "quote",
    "A usual one for such a drawing",
    "Звичайний запис для такого кресленика",
    usualTolerance,
  ),
  standards: drawingFact(
    "quote",
    "The standards cited. `contains` finds one by its name, with or without the year",
    "Стандарти, на які є посилання",
    (m) => (m.partial ? undefined : unique(m.citations.map(({ citation }) => datedName(citation))).join(", ")),
    { ...ifPartial, contains: cites },
  ),
  notes: drawingFact(
    "quote",
    "Every text but the parts list's. `contains` looks in each",
    "Написи на кресленику",
    (m) => (m.partial ? undefined : m.passages.map(({ text }) => clip(text)).join("; ")),
    { ...ifPartial, contains: anyNoteContains },
  ),
};
