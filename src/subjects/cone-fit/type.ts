import { t } from "../../common/text.js";
import type { JointType } from "../joint.js";
import { rejectContradictions } from "./contradictions.js";
import { FACTS } from "./facts/index.js";
import { type ConeFields, FIELDS } from "./fields.js";
import { LABELS } from "./labels.js";
import { type ConeModel, coneDefaults, coneModel } from "./model.js";

export const coneFit: JointType<ConeFields, ConeModel> = {
  name: "cone-fit",
  title: t("Conical press fit", "Конічне пресове з'єднання"),
  fields: FIELDS,
  labels: LABELS,
  facts: FACTS,
  size: (values) => (values["shaft.largeDiameter"] ?? values["hub.smallDiameter"])?.nominal,
  complete: rejectContradictions,
  model: coneModel,
  defaults: coneDefaults,
};
