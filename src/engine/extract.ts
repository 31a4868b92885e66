// What was read and recognised, as a drawing file that gives the same findings.
import type { TokenOf } from "../callouts/scan.js";
import { scan } from "../callouts/scan.js";
import { isRecord } from "../common/collections.js";
import type { Annotation, Drawing, Pointer } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import type { Lang } from "../common/text.js";
import { FORMAT_VERSION } from "../readers/drawing-file.js";
import { annotationToStatements } from "../recognition/notes.js";
import type { Assembly } from "../subjects/assembly.js";
import { isNamedAsAssembly } from "../subjects/cases.js";
import type { Entry, Joint } from "../subjects/joint.js";

type Data = Record<string, unknown>;

const numberOrText = (text: string): number | string =>
  /^-?[\d.]+$/.test(text) && String(Number(text)) === text ? Number(text) : text;

function dimensionValue(token: TokenOf<"size">): Data {
  const { nominal, printed, hole, shaft, fromLimits } = token.size;
  const deviations = printed ?? (hole && shaft ? undefined : (hole ?? shaft)?.printed);
  // A reversed stack is given as it stands: sorted, it would be a tolerance that the drawing does not state.
  const isReversed = deviations?.reversed && !fromLimits;
  return {
    nominal,
    upper: isReversed ? deviations.lower : deviations?.upper,
    lower: isReversed ? deviations.upper : deviations?.lower,
    holeClass: hole?.name,
    shaftClass: shaft?.name,
  };
}

function annotationData(annotation: Annotation, id: string, drawingUnits: Units): Data {
  const { text, joint, sheet, x, y, height, leader, position, quantity, units, measured, isDoubtful } = annotation;
  const tokens = scan(text, units ?? drawingUnits).filter((token) => token.kind !== "count");
  const [first] = tokens;
  const rest = first && text.length < 200 ? text.replace(first.text, "") : text;
  const isAlone =
    tokens.length === 1 &&
    !/\p{L}{4}/u.test(rest) &&
    annotationToStatements(annotation, drawingUnits).every((one) => !one.isNumbered);
  const size =
    annotation.kind === "dimension" || (!annotation.kind && isAlone)
      ? tokens.find((token) => token.kind === "size")
      : undefined;
  // A bare figure of unknown kind may be a balloon or a zone.
  const isSize =
    size && (annotation.kind === "dimension" || /\D/.test(size.text.replace(/[.,]/, "")) || annotation.x === undefined);
  const radius =
    annotation.kind === "dimension" && !size
      ? scan(text.replace(/^S?R|^S(?=Ø)/, ""), units ?? drawingUnits)[0]
      : undefined;
  const valued = isSize ? size : radius?.kind === "size" ? radius : undefined;
  const { line, where } = annotation.locate();
  return {
    id,
    kind: annotation.kind,
    text,
    value: valued && !isDoubtful ? dimensionValue(valued) : undefined,
    position: position === undefined ? undefined : numberOrText(position),
    ...{ quantity, joint, sheet, x, y, height, leader, units, measured },
    doubtful: isDoubtful,
    "x-from": where ? `line ${line}, ${where.en}` : `line ${line}`,
  };
}

function valueData(joint: Joint, field: string, { text }: Entry): unknown {
  const value = joint.values[field];
  return typeof value === "boolean" || Array.isArray(value) ? value : numberOrText(text.trim());
}

/** The fields under their proper names and groups. */
function tidyFields(joint: Joint): Data {
  const data: Data = {};
  for (const field of Object.keys(joint.type.fields)) {
    const entry = joint.entries[field];
    // A value in other units would be misread under a key; its annotation gives it again.
    if (!entry || entry.isDerived || entry.units !== joint.units) continue;
    const [key = "", member] = field.split(".");
    const earlier = data[key];
    const value = valueData(joint, field, entry);
    data[key] = member ? { ...(isRecord(earlier) ? earlier : { designation: earlier }), [member]: value } : value;
  }
  return data;
}

const declaredData = (drawing: Drawing | undefined, pointer: Pointer | undefined): Data | undefined =>
  drawing?.joints.find((declared) => declared.pointer === pointer)?.data;

/** A joint with slips stays as it was written, so that checking it reports them again. */
const asWritten = (id: string, data: Data | undefined): Data => ({
  id,
  ...Object.fromEntries(Object.entries(data ?? {}).filter(([key]) => !/^\s*(?:id|units)\s*$/i.test(key))),
});

export function extract({ info, annotations, joints, untyped, partial, parts }: Assembly, lang: Lang): Data {
  const { unitsConflict, unitsFrom } = parts[0].drawing;
  // Stating units that are in conflict would settle them.
  const units = unitsConflict && unitsFrom !== "stated" ? undefined : info.units;
  const taken = new Set(annotations.map(({ id }) => id));
  const ids = new Map(
    annotations.map((annotation, index) => [
      annotation,
      annotation.id ?? `A${index + 1}${taken.has(`A${index + 1}`) ? "'" : ""}`,
    ]),
  );
  const jointData = (joint: Joint): Data => ({
    ...(joint.slips && joint.pointer
      ? asWritten(joint.id, declaredData(joint.declaredIn, joint.pointer))
      : { id: joint.id, type: joint.type.name, ...tidyFields(joint) }),
    units: joint.units === info.units ? undefined : joint.units,
    "x-evidence": joint.evidence && [...joint.evidence].map((annotation) => ids.get(annotation)),
    "x-undecided":
      joint.doubts && Object.fromEntries([...joint.doubts].map(([field, reason]) => [field, reason[lang]])),
  });
  return {
    formatVersion: FORMAT_VERSION,
    drawing: {
      ...info,
      units,
      isAssembly: info.isAssembly || isNamedAsAssembly(parts[0]) || undefined,
      partial: partial && true,
    },
    joints: [
      ...joints.map(jointData),
      ...untyped.map(({ id, declaredIn, pointer }) => asWritten(id, declaredData(declaredIn, pointer))),
    ],
    annotations: annotations.map((annotation) => annotationData(annotation, ids.get(annotation) ?? "", info.units)),
  };
}
