// Annotations → statements → offers → joints. Each kind of joint has a folder whose index.ts is its chain of steps.

import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { JointIds } from "../subjects/declared.js";
import { statesGeneralTolerance } from "../subjects/drawing/general-tolerance.js";
import type { Joint } from "../subjects/joint.js";
import { recogniseConeFits } from "./cone-fit/index.js";
import { Evidence } from "./evidence.js";
import { hasUnreadTolerance } from "./not-understood.js";
import { annotationToStatements, isRevisionNote } from "./notes.js";
import { recogniseRopeClamps } from "./rope-clamp/index.js";
import type { Statement } from "./statement.js";
import { recogniseTaperPins } from "./taper-pin/index.js";

/** Pins come first: a note on a tapered hole is a pin's before it is a cone's. */
const RECOGNISERS = [recogniseTaperPins, recogniseConeFits, recogniseRopeClamps];

export interface Sheet {
  annotations: readonly Annotation[];
  units: Units;
  title: string;
  hasGeneralTolerance: boolean;
}

export interface Recognised {
  statements: Statement[];
  notUnderstood: Pick<Statement, "annotation" | "text">[];
}

const givesGeneralTolerance = ({ whole, text }: Statement): boolean =>
  whole.has("generalTolerance") || statesGeneralTolerance(text);

/** Completes the declared joints from the annotations, and adds the joints that only the annotations show. */
export function recognise(sheet: Sheet, joints: Joint[], ids: JointIds): Recognised {
  const statements = sheet.annotations.flatMap((annotation) => annotationToStatements(annotation, sheet.units));
  const current = statements.filter((statement) => !isRevisionNote(statement));
  const evidence = new Evidence(current, joints, sheet.units, sheet.title, ids);
  for (const recogniser of RECOGNISERS) {
    recogniser(evidence);
    evidence.settle();
  }
  if (joints.length > 0 && (sheet.hasGeneralTolerance || statements.some(givesGeneralTolerance)))
    for (const joint of joints) joint.hasGeneralTolerance = true;
  const isNotUnderstood = (statement: Statement) =>
    statement.annotation.isDoubtful || evidence.notUnderstood.has(statement) || hasUnreadTolerance(statement);
  return { statements, notUnderstood: current.filter(isNotUnderstood) };
}
