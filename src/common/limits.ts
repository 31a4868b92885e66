import { type ErrorPlace, InputError } from "./errors.js";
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
  new InputError(
    t("a text is longer than the limit of 100,000 characters", "текст довший за межу 100 000 символів"),
    place,
  );

// Each of these is far above any real drawing or parts list, and low enough for a heap of 512 MB.
export const MAX_ANNOTATIONS = 100_000;
export const MAX_ROWS = 100_000;
export const MAX_CELLS = 1_000_000;
/** An XML file's elements and attributes, or a JSON file's values. */
export const MAX_VALUES = 2_000_000;

const COUNTED = {
  annotations: [MAX_ANNOTATIONS, t("annotations", "написів")],
  rows: [MAX_ROWS, t("rows", "рядків")],
  cells: [MAX_CELLS, t("filled cells", "заповнених клітинок")],
  elements: [MAX_VALUES, t("elements and attributes", "елементів і атрибутів")],
  values: [MAX_VALUES, t("values", "значень")],
} as const;

export function tooMany(what: keyof typeof COUNTED, place?: ErrorPlace): InputError {
  const [limit, name] = COUNTED[what];
  const figure = (separator: string) => String(limit).replace(/\B(?=(?:\d{3})+$)/g, separator);
  return new InputError(
    t(
      `the file is over the limit of ${figure(",")} ${name.en}; split it`,
      `файл перевищує межу ${figure(" ")} ${name.uk}; розділіть його`,
    ),
    place,
  );
}
