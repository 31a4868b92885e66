import { t } from "../../common/text.js";
import { INCH_PIN_STANDARD, pinFamily } from "../../standards/pins.js";
import { mentions } from "../../words/index.js";
import type { JointType } from "../joint.js";
import { rejectContradictions } from "./contradictions.js";
import { FACTS } from "./facts/index.js";
import { FIELDS, fillIn, type PinFields } from "./fields.js";
import { LABELS } from "./labels.js";
import { type PinModel, pinDefaults, pinModel } from "./model.js";

/** A note such as "All machined surfaces Ra 1.6", which the pin's hole only refers to. */
const isGeneralNote = (line: string): boolean =>
  (["all", "remainder"] as const).some((concept) => mentions(line, concept)) && !mentions(line, "pin");

export const taperPin: JointType<PinFields, PinModel> = {
  name: "taper-pin",
  title: t("Taper pin", "Конічний штифт"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: (values) => values["pin.diameter"],
  standardUnits: ({ "pin.standard": standard }) =>
    standard === INCH_PIN_STANDARD ? "in" : pinFamily(standard) && "mm",
  mayBindOthers: (field, line) => field === "hole.roughness" && isGeneralNote(line),
  complete(joint) {
    fillIn(joint);
    rejectContradictions(joint);
  },
  model: pinModel,
  defaults: pinDefaults,
};
