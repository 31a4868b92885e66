import { isToleranced, type Size } from "../callouts/size.js";
import type { Assembly } from "./assembly.js";
import { visitJointCallouts, visitPassageCallouts } from "./callout/cases.js";
import { type Case, type Owner, textCase, type Visit } from "./case.js";
import { visitCitations } from "./citation/cases.js";
import type { Digest } from "./digest.js";
import { visitDrawing } from "./drawing/cases.js";
import { DrawingModel, isWholeDrawing } from "./drawing/model.js";
import { isRow } from "./drawing/role.js";
import type { Joint, Slip } from "./joint.js";
import { isNote } from "./note/facts.js";
import { digestFiles } from "./set/digests.js";
import { visitThreads } from "./thread/cases.js";
import { visitTypedSizes } from "./typed-size/cases.js";

export { isNamedAsAssembly } from "./drawing/role.js";
export { pairCases } from "./set/cases.js";

/** Whether any rule in force is about that subject. Where none is, its cases are not looked for. */
export type IsAsked = (kind: string) => boolean;

// Every joint that was read without a slip passes the same rules.
const NO_SLIP = {};

function slipCase(owner: Owner, slip: Slip): Case {
  const { entry, field, cause } = slip;
  return { kind: "entry", model: slip, units: entry.units, owner, entry, field, isKey: !cause };
}

function visitJoint(joint: Joint, visit: Visit): void {
  const { type, units, slips } = joint;
  if (slips) for (const slip of slips) visit(slipCase(joint, slip));
  else visit({ kind: "entry", model: undefined, units, owner: joint, sameAs: NO_SLIP });
  visitJointCallouts(joint, visit);
  visit({ kind: type.name, model: type.model(joint.values, joint), units, joint, owner: joint });
}

function visitTexts({ passages }: Assembly, isAsked: IsAsked, visit: Visit): void {
  for (const passage of passages) visitPassageCallouts(passage, visit);
  if (isAsked("thread")) for (const passage of passages) visitThreads(passage, visit);
  if (isAsked("row")) for (const row of passages.filter(isRow)) visit(textCase("row", row, row));
  if (isAsked("note")) for (const note of passages.filter(isNote)) visit(textCase("note", note, note));
}

function visitWholeDrawing(drawing: DrawingModel, isAsked: IsAsked, visit: Visit): void {
  visitDrawing(drawing, visit);
  if (isAsked("citation")) visitCitations(drawing, visit);
  if (isAsked("typed-size")) visitTypedSizes(drawing, visit);
}

/** Visits everything on a drawing that a rule can be about. */
export function visitCases(assembly: Assembly, isAsked: IsAsked, visit: Visit): void {
  const { joints, untyped, annotations, info } = assembly;
  for (const joint of joints) visitJoint(joint, visit);
  for (const joint of untyped) visit(slipCase(joint, joint.slip));
  if (annotations.length > 0) visitTexts(assembly, isAsked, visit);
  if (isWholeDrawing(assembly)) visitWholeDrawing(new DrawingModel(assembly), isAsked, visit);
  // A title block that was read shows that the texts did not become lines.
  const isEmpty = joints.length + untyped.length + annotations.length === 0 && !info.titleBlock;
  visit({ kind: "file", model: { isEmpty }, units: info.units });
}

export const digestsOf = (assembly: Assembly, isAsked: IsAsked): Digest[] | undefined =>
  isWholeDrawing(assembly) && isAsked("set") ? digestFiles(assembly) : undefined;

export function isTolerancedCallout({ kind, model }: Case): boolean {
  const size = kind === "callout" ? (model as { size?: Size }).size : undefined;
  return size !== undefined && isToleranced(size);
}
