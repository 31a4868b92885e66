import { t } from "../../common/text.js";
import { INCH_PIN_STANDARD, pinFamily } from "../../standards/pins.js";
import type { JointType } from "../joint.js";
import { rejectContradictions } from "./contradictions.js";
import { FACTS } from "./facts/index.js";
import { FIELDS, fillIn, type PinFields } from "./fields.js";
import { LABELS } from "./labels.js";
import { type PinModel, pinDefaults, pinModel } from "./model.js";

export const taperPin: JointType<PinFields, PinModel> = {
  name: "taper-pin",
  title: t("Taper pin", "Конічний штифт"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: (values) => values["pin.diameter"],
  standardUnits: ({ "pin.standard": standard }) =>
    standard === INCH_PIN_STANDARD ? "in" : pinFamily(standard) && "mm",
  complete(joint) {
    fillIn(joint);
    rejectContradictions(joint);
  },
  model: pinModel,
  defaults: pinDefaults,
};
