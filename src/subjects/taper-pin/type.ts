import { t } from "../../common/text.js";
import type { JointType } from "../joint.js";
import { FACTS } from "./facts/index.js";
import { complete, FIELDS, type PinFields } from "./fields.js";
import { LABELS } from "./labels.js";
import { type PinModel, pinDefaults, pinModel } from "./model.js";

export const taperPin: JointType<PinFields, PinModel> = {
  name: "taper-pin",
  title: t("Taper pin", "Конічний штифт"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: (values) => values["pin.diameter"],
  complete,
  model: pinModel,
  defaults: pinDefaults,
};
