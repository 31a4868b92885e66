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
