// What a rule can be about.

import { isRecord } from "../common/collections.js";
import { CALLOUT_FACTS } from "./callout/facts.js";
import { CITATION_FACTS } from "./citation/facts.js";
import { DRAWING_FIELDS } from "./drawing/cases.js";
import { DRAWING_FACTS } from "./drawing/facts.js";
import type { Facts } from "./facts.js";
import { ENTRY_FACTS, FILE_FACTS } from "./input/facts.js";
import type { JointType } from "./joint.js";
import { JOINT_TYPES } from "./joint-types.js";
import { NOTE_FACTS } from "./note/facts.js";
import { ROW_FACTS } from "./row/facts.js";
import { SET_FACTS } from "./set/facts.js";
import { THREAD_FACTS } from "./thread/facts.js";
import { TYPED_SIZE_FACTS } from "./typed-size/facts.js";

export interface SubjectKind {
  facts: Facts<unknown>;
  /** The fields that a finding can point at and a fix can set. */
  fields?: readonly string[];
  /** The drawing file that a rule's example stands for. */
  drawingWith(example: unknown): unknown;
  /** The drawing file that it is compared with, for a subject that spans two. */
  companionWith?(example: unknown): unknown;
}

const jointKind = ({ name, facts, fields }: JointType): SubjectKind => ({
  facts,
  fields: Object.keys(fields),
  drawingWith: (joint) => ({ joints: [{ type: name, ...(joint as object) }] }),
});

const membersOf = (example: unknown) => (isRecord(example) ? example : { text: example });

/** A subject whose example is one annotation. */
const textKind = (facts: Facts<unknown>, kind: string): SubjectKind => ({
  facts,
  drawingWith: (example) => ({ annotations: [{ kind, ...membersOf(example) }] }),
});

const setKind: SubjectKind = {
  facts: SET_FACTS,
  drawingWith: (pair) => ({ drawing: { title: "Cover" }, annotations: [membersOf(pair).part] }),
  companionWith: (pair) => ({ annotations: [membersOf(pair).assembly, { kind: "item", position: 1, text: "Cover" }] }),
};

export const SUBJECTS: ReadonlyMap<string, SubjectKind> = new Map<string, SubjectKind>([
  ...JOINT_TYPES.map((type) => [type.name, jointKind(type)] as const),
  ["callout", { facts: CALLOUT_FACTS, drawingWith: (callout) => ({ annotations: [callout] }) }],
  ["thread", textKind(THREAD_FACTS, "dimension")],
  ["typed-size", textKind(TYPED_SIZE_FACTS, "dimension")],
  ["citation", textKind(CITATION_FACTS, "note")],
  ["note", textKind(NOTE_FACTS, "note")],
  ["row", textKind(ROW_FACTS, "item")],
  ["drawing", { facts: DRAWING_FACTS, fields: DRAWING_FIELDS, drawingWith: (file) => file }],
  ["set", setKind],
  ["entry", { facts: ENTRY_FACTS, drawingWith: (joint) => ({ joints: [joint] }) }],
  ["file", { facts: FILE_FACTS, drawingWith: (file) => file }],
]);
