import { t } from "../../common/text.js";
import { type Facts, fact } from "../facts.js";
import type { Slip } from "../joint.js";

/** One slip in a joint's keys and values, or none where all of them were read. */
export const ENTRY_FACTS: Facts<Slip | undefined> = {
  isUnreadable: fact(
    "flag",
    t("The value cannot be used", "Значення не вдається використати"),
    "",
    (slip) => slip?.cause !== undefined,
  ),
  isUnknownKey: fact(
    "flag",
    t("The key is not known", "Ключ невідомий"),
    "",
    (slip) => slip !== undefined && slip.cause === undefined,
  ),
  field: fact("quote", t("The key", "Ключ"), "", (slip) => slip?.field),
  fieldName: fact(
    "phrase",
    t("The field in words", "Назва поля"),
    "",
    (slip) => slip && (slip.label ?? t(slip.field, slip.field)),
  ),
  isContradiction: fact(
    "flag",
    t("The value is impossible beside the joint's others", "Значення неможливе за решти значень з'єднання"),
    "",
    (slip) => slip?.isContradiction === true,
  ),
  cause: fact(
    "phrase",
    t("Why the value cannot be used", "Чому значення не вдається використати"),
    "",
    (slip) => slip?.cause,
  ),
  example: fact("quote", t("A value that can", "Придатне значення"), "", (slip) => slip?.example),
  nearestKey: fact(
    "quote",
    t("The known key that is most like it", "Найближчий відомий ключ"),
    "",
    (slip) => slip?.nearest,
  ),
};

export interface FileSummary {
  isEmpty: boolean;
}

export const FILE_FACTS: Facts<FileSummary> = {
  isEmpty: fact(
    "flag",
    t("The file holds no annotation and no joint", "У файлі немає написів і з'єднань"),
    "",
    (file) => file.isEmpty,
  ),
};
