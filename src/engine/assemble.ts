// One drawing from its files: the declared joints, completed and joined by what the annotations show.

import type { Annotation, DrawingInfo, ReadContext } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { t } from "../common/text.js";
import type { Assembly, Part } from "../subjects/assembly.js";
import { JointIds, readDeclared } from "../subjects/declared.js";
import { JOINT_TYPES } from "../subjects/joint-types.js";

export const READ_CONTEXT: ReadContext = { jointTypes: JOINT_TYPES.map((type) => type.name) };

const ONLY_PARTS = t(
  "a parts list cannot show what its drawing says; check the two with --together",
  "специфікація не показує, що задано на кресленику; перевірте їх разом із --together",
);
const PART_UNREAD = t("another file of this drawing could not be read", "інший файл цього кресленика не прочитано");

function annotationsOf({ path, drawing }: Part, units: Units): Annotation[] {
  return drawing.annotations.map((annotation) => {
    const own = annotation.units ?? drawing.info.units;
    // Places in different files are not near each other, whatever their coordinates.
    const sheet = annotation.x === undefined ? annotation.sheet : `${path} ${annotation.sheet ?? ""}`.trim();
    return { ...annotation, units: own === units ? undefined : own, sheet, pointer: undefined };
  });
}

/** Files that are all parts lists, or lists and inspection sheets, do not add up to a drawing. */
function sharedKind(parts: Assembly["parts"]): DrawingInfo["kind"] {
  const kinds = parts
    .filter(({ drawing }) => drawing.joints.length + drawing.annotations.length > 0)
    .map(({ drawing }) => drawing.info.kind);
  if (kinds.includes(undefined)) return undefined;
  return kinds.includes("inspection-sheet") ? "inspection-sheet" : kinds[0];
}

function mergedInfo(parts: Assembly["parts"]): DrawingInfo {
  const first = <K extends keyof DrawingInfo>(key: K) =>
    parts.find(({ drawing }) => drawing.info[key])?.drawing.info[key];
  return {
    number: first("number"),
    title: first("title"),
    revision: first("revision"),
    units: parts[0].drawing.info.units,
    generalTolerance: first("generalTolerance"),
    kind: sharedKind(parts),
    titleBlock: first("titleBlock"),
  };
}

export async function assemble(parts: Assembly["parts"], { isIncomplete = false } = {}): Promise<Assembly> {
  const [main] = parts;
  const info = parts.length === 1 ? main.drawing.info : mergedInfo(parts);
  const ids = new JointIds();
  const assembly: Assembly = {
    parts,
    info,
    annotations: main.drawing.annotations,
    otherFiles: new Map(),
    ...readDeclared(main.drawing, ids),
    passages: [],
    notUnderstood: [],
    partial: isIncomplete ? PART_UNREAD : parts.find(({ drawing }) => drawing.partial)?.drawing.partial,
  };
  for (const part of parts.slice(1)) {
    const annotations = annotationsOf(part, info.units);
    const { joints, untyped } = readDeclared(part.drawing, ids);
    for (const key of [part.drawing, ...annotations]) assembly.otherFiles.set(key, part.path);
    assembly.annotations = assembly.annotations.concat(annotations);
    assembly.joints = assembly.joints.concat(joints);
    assembly.untyped = assembly.untyped.concat(untyped);
  }
  const { annotations, joints } = assembly;
  const hasGeneralTolerance = info.generalTolerance !== undefined;
  for (const joint of joints) joint.hasGeneralTolerance = hasGeneralTolerance;
  if (annotations.length > 0) {
    const { recognise } = await import("../recognition/index.js");
    const { statements, notUnderstood } = recognise(
      { annotations, units: info.units, title: info.title ?? "", hasGeneralTolerance },
      joints,
      ids,
    );
    assembly.passages = statements;
    assembly.notUnderstood = notUnderstood;
  }
  const unseen = assembly.partial ?? (info.kind === "parts-list" ? ONLY_PARTS : undefined);
  for (const joint of joints) Object.assign(joint, { annotations, partial: unseen });
  if (unseen) for (const joint of joints) for (const field in joint.type.fields) joint.markUnseen(field, unseen);
  return assembly;
}
