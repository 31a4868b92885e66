import { coneFit } from "./cone-fit/type.js";
import type { JointType } from "./joint.js";
import { ropeClamp } from "./rope-clamp/type.js";
import { taperPin } from "./taper-pin/type.js";

export const JOINT_TYPES: readonly JointType[] = [taperPin, coneFit, ropeClamp];
