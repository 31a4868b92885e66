import { clip, type Lang } from "../common/text.js";
import type { Assembly } from "../subjects/assembly.js";
import type { Joint } from "../subjects/joint.js";
import { factValue, type Subject } from "../subjects/subject.js";
import { assumptionsOf } from "./explain.js";
import type { JointResult } from "./results.js";
import { fieldLabel } from "./template.js";

/** A joint's facts, defaults and evidence, for the reports that show them. */
export function describeJoint(joint: Joint, subject: Subject, assembly: Assembly, lang: Lang): JointResult {
  const facts: JointResult["facts"] = {};
  const used = new Set<string>();
  for (const [name, fact] of Object.entries(joint.type.facts)) {
    if (["callout", "quote", "phrase", "changes"].includes(fact.unit)) continue;
    const value = factValue(fact, subject);
    if (value === undefined || typeof value === "object") continue;
    facts[name] = value;
    for (const field of fact.fields) used.add(field);
  }
  const stated = Object.entries(joint.entries).flatMap(([field, entry]) =>
    entry && !entry.isDerived ? [[field, clip(entry.text)] as const] : [],
  );
  return {
    id: joint.id,
    type: joint.type.name,
    title: joint.type.title[lang],
    units: joint.units,
    facts,
    assumed: assumptionsOf(joint, subject.model).flatMap(({ field }) => (used.has(field) ? [field] : [])),
    stated: Object.fromEntries(stated),
    labels: Object.fromEntries(stated.map(([field]) => [field, fieldLabel(subject, field, lang)])),
    evidence: [...(joint.evidence ?? [])].map((annotation) => {
      const { line, column, where, mark } = annotation.locate();
      return {
        text: clip(annotation.text, 300),
        path: assembly.otherFiles.get(annotation),
        line,
        column,
        where: where?.[lang],
        mark,
      };
    }),
  };
}
