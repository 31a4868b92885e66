import type { Facts } from "../../facts.js";
import type { PinModel } from "../model.js";
import { CONTACT_FACTS } from "./contact.js";
import { INTERFERENCE_FACTS } from "./interference.js";
import { ORDER_FACTS } from "./order.js";
import { PIN_FACTS } from "./pin.js";
import { PRE_DRILL_FACTS } from "./pre-drill.js";
import { PROTRUSION_FACTS } from "./protrusion.js";
import { ROUGHNESS_FACTS } from "./roughness.js";

export const FACTS: Facts<PinModel> = {
  ...PIN_FACTS,
  ...INTERFERENCE_FACTS,
  ...ROUGHNESS_FACTS,
  ...PRE_DRILL_FACTS,
  ...PROTRUSION_FACTS,
  ...CONTACT_FACTS,
  ...ORDER_FACTS,
};
