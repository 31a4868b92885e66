import { t } from "../../common/text.js";
import type { JointType } from "../joint.js";
import { FACTS } from "./facts.js";
import { type ClampFields, complete, FIELDS, pinDiameter } from "./fields.js";
import { LABELS } from "./labels.js";
import { type ClampModel, clampDefaults, clampModel } from "./model.js";

export const ropeClamp: JointType<ClampFields, ClampModel> = {
  name: "rope-clamp",
  title: t("Rope clamp", "Затискач каната"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: pinDiameter,
  complete,
  model: clampModel,
  defaults: clampDefaults,
};
