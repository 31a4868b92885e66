// What a rule can be about.
import { CALLOUT_FACTS } from "./callout/facts.js";
import type { Facts } from "./facts.js";
import { ENTRY_FACTS, FILE_FACTS } from "./input/facts.js";
import type { JointType } from "./joint.js";
import { JOINT_TYPES } from "./joint-types.js";

export interface SubjectKind {
  facts: Facts<unknown>;
  /** The fields that a finding can point at and a fix can set. */
  fields?: readonly string[];
  /** The drawing file that a rule's example stands for. */
  drawingWith(example: unknown): unknown;
}

const jointKind = ({ name, facts, fields }: JointType): SubjectKind => ({
  facts,
  fields: Object.keys(fields),
  drawingWith: (joint) => ({ joints: [{ type: name, ...(joint as object) }] }),
});

export const SUBJECTS: ReadonlyMap<string, SubjectKind> = new Map<string, SubjectKind>([
  ...JOINT_TYPES.map((type) => [type.name, jointKind(type)] as const),
  ["callout", { facts: CALLOUT_FACTS, drawingWith: (callout) => ({ annotations: [callout] }) }],
  ["entry", { facts: ENTRY_FACTS, drawingWith: (joint) => ({ joints: [joint] }) }],
  ["file", { facts: FILE_FACTS, drawingWith: (file) => file }],
]);
