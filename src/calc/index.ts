import { coneFitCalculator } from "./cone-fit/index.js";
import { ropeClampCalculator } from "./rope-clamp.js";
import { taperPinCalculator } from "./taper-pin.js";

export const CALCULATORS = {
  "taper-pin": taperPinCalculator,
  "cone-fit": coneFitCalculator,
  "rope-clamp": ropeClampCalculator,
};
