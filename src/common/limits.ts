import { type ErrorPlace, InputError, Refusal } from "./errors.js";
import { t } from "./text.js";

export const MAX_BYTES = 200 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_TEXT = 100_000;

export const tooLarge = (): InputError =>
  new InputError(
    t("the file or its unpacked content is over the limit of 200 MB", "файл або його вміст перевищує межу 200 МБ"),
  );

export const tooDeep = (place?: ErrorPlace): InputError =>
  new InputError(t("nesting is deeper than the limit of 100 levels", "вкладеність перевищує межу 100 рівнів"), place);

export const tooLong = (place?: ErrorPlace): InputError =>
  new Refusal(
    t("a text is longer than the limit of 100,000 characters", "текст довший за межу 100 000 символів"),
    place,
  );

// Each of these is far above any real drawing or parts list, and low enough for a heap of 512 MB.
const COUNTS = {
  annotations: [100_000, t("annotations", "написів")],
  joints: [10_000, t("joints", "з'єднань")],
  results: [100_000, t("findings and unchecked rules", "зауважень і неперевірених правил")],
  characters: [10_000_000, t("characters in all its texts", "символів у всіх текстах")],
  figures: [500_000, t("figures in all its texts", "чисел у всіх текстах")],
  rows: [100_000, t("filled rows", "заповнених рядків")],
  cells: [1_000_000, t("filled cells", "заповнених клітинок")],
  rowCharacters: [2_000_000, t("characters in a row", "символів у рядку")],
  xmlNodes: [1_000_000, t("elements and attributes", "елементів і атрибутів")],
  jsonValues: [1_000_000, t("values", "значень")],
  dxfGroups: [2_000_000, t("groups in its texts, dimensions and blocks", "груп у текстах, розмірах і блоках")],
} as const;

type Counted = keyof typeof COUNTS;

export const limitOf = (what: Counted): number => COUNTS[what][0];

/** The refusal of a file that holds too many of something. */
export class TooMany extends Refusal {
  constructor(what: Counted, place?: ErrorPlace) {
    const [limit, name] = COUNTS[what];
    const figure = (separator: string) => String(limit).replace(/\B(?=(?:\d{3})+$)/g, separator);
    super(
      t(
        `the file is over the limit of ${figure(",")} ${name.en}; split it`,
        `файл перевищує межу ${figure(" ")} ${name.uk}; розділіть його`,
      ),
      place,
    );
  }
}

export function checkCount(what: Counted, count: number, place?: () => ErrorPlace): void {
  if (count > limitOf(what)) throw new TooMany(what, place?.());
}
