import type { Facts } from "../../facts.js";
import type { ConeModel } from "../model.js";
import { BASE_DISTANCE_FACTS } from "./base-distance.js";
import { GEOMETRY_FACTS } from "./geometry.js";
import { JOINT_FACTS } from "./joint.js";
import { TOLERANCE_FACTS } from "./tolerances.js";

export const FACTS: Facts<ConeModel> = {
  ...JOINT_FACTS,
  ...TOLERANCE_FACTS,
  ...GEOMETRY_FACTS,
  ...BASE_DISTANCE_FACTS,
};
