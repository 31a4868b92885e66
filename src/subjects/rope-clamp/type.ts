import { t } from "../../common/text.js";
import type { JointType } from "../joint.js";
import { rejectContradictions } from "./contradictions.js";
import { FACTS } from "./facts.js";
import { type ClampFields, FIELDS, fillIn, pinDiameter } from "./fields.js";
import { LABELS } from "./labels.js";
import { type ClampModel, clampDefaults, clampModel } from "./model.js";

export const ropeClamp: JointType<ClampFields, ClampModel> = {
  name: "rope-clamp",
  title: t("Rope clamp", "Затискач каната"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: pinDiameter,
  complete(joint) {
    fillIn(joint);
    rejectContradictions(joint);
  },
  model: clampModel,
  defaults: clampDefaults,
};
