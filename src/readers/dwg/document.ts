// A DWG file's objects, as acad-ts reads them.
import { type CadDocument, DwgReader, Insert } from "@node-projects/acad-ts";
import { InputError } from "../../common/errors.js";
import { t } from "../../common/text.js";

const damaged = (): InputError =>
  new InputError(
    t(
      "the DWG file is damaged or cut short. Copy it again, or repair it with RECOVER in your CAD program.",
      "файл DWG пошкоджено або обірвано. Скопіюйте його ще раз або відновіть командою RECOVER у САПР.",
    ),
  );

export function documentOf(bytes: Uint8Array): CadDocument {
  // A DWG stores attributes where they stand, and the library would move them by their insert once more.
  const { applyAttributeTransform } = Insert.prototype;
  Insert.prototype.applyAttributeTransform = () => {};
  try {
    return new DwgReader(new Uint8Array(bytes).buffer).read();
  } catch {
    throw damaged();
  } finally {
    Insert.prototype.applyAttributeTransform = applyAttributeTransform;
  }
}
