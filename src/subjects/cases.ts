import { isToleranced, type Size } from "../callouts/size.js";
import type { Assembly } from "./assembly.js";
import { visitJointCallouts, visitPassageCallouts } from "./callout/cases.js";
import type { Case, Owner, Visit } from "./case.js";
import type { Joint, Slip } from "./joint.js";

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

/** Visits everything on a drawing that a rule can be about. */
export function visitCases({ joints, untyped, annotations, passages, info }: Assembly, visit: Visit): void {
  for (const joint of joints) visitJoint(joint, visit);
  for (const joint of untyped) visit(slipCase(joint, joint.slip));
  for (const passage of passages) visitPassageCallouts(passage, visit);
  const isEmpty = joints.length + untyped.length + annotations.length === 0;
  visit({ kind: "file", model: { isEmpty }, units: info.units });
}

export function isTolerancedCallout({ kind, model }: Case): boolean {
  const size = kind === "callout" ? (model as { size?: Size }).size : undefined;
  return size !== undefined && isToleranced(size);
}
