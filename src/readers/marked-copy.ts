// drawlint's own marked PDF, which a later run may find in the folder beside its originals.
import { NotADrawing } from "../common/errors.js";
import { t } from "../common/text.js";

/** A key of the copy's catalogue, which is among its first objects. */
export const MARKED_COPY_KEY = "DrawlintMarkedCopy";
// The list of pages comes before it, at a dozen bytes a page.
const SEARCHED_BYTES = 1 << 17;
const PERCENT_SIGN = 37;

export class MarkedCopy extends NotADrawing {
  constructor() {
    super(t("this is drawlint's marked copy of other drawings", "це копія інших креслеників із позначками drawlint"));
  }
}

export const isMarkedCopy = (bytes: Uint8Array): boolean =>
  bytes[0] === PERCENT_SIGN &&
  new TextDecoder().decode(bytes.subarray(0, SEARCHED_BYTES)).includes(`/${MARKED_COPY_KEY} true`);
