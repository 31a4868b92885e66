// One drawing, read and recognised: what the subjects of rules are found in.

import type { Token } from "../callouts/scan.js";
import type { Annotation, Drawing, DrawingInfo } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { Text } from "../common/text.js";
import type { UntypedJoint } from "./declared.js";
import type { Joint } from "./joint.js";

/** One numbered note, or a whole annotation, with the values in it. */
export interface Passage {
  readonly annotation: Annotation;
  readonly text: string;
  readonly units: Units;
  readonly isNumbered: boolean;
  readonly allTokens: readonly Token[];
}

export interface Part {
  path: string;
  drawing: Drawing;
  sha256?: string;
}

export interface Assembly {
  /** The main file first. */
  parts: readonly [Part, ...Part[]];
  info: DrawingInfo;
  annotations: Annotation[];
  /** The file of each annotation that is not in the main one. */
  otherFiles: Map<Annotation | Drawing, string>;
  joints: Joint[];
  untyped: UntypedJoint[];
  passages: readonly Passage[];
  /** Texts that look like requirements, but of which no check could make use. */
  notUnderstood: readonly Pick<Passage, "annotation" | "text">[];
  /** Why the files may not show all that the drawing says. */
  partial?: Text;
}
