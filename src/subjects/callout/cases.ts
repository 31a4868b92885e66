// Where a drawing's callouts stand: in its texts, and under its joints' keys.
import type { Roughness } from "../../callouts/roughness.js";
import type { Token } from "../../callouts/scan.js";
import type { Size } from "../../callouts/size.js";
import { classesOf } from "../../callouts/tolerance-class.js";
import { memoise } from "../../common/collections.js";
import type { Passage } from "../assembly.js";
import type { Visit } from "../case.js";
import type { Joint } from "../joint.js";
import { JOINT_TYPES } from "../joint-types.js";

/** The field of a callout that stands in an annotation. */
const ANNOTATION_TEXT = "text";

/** Within a longer text, "00-42" is the end of a drawing's number or a catalogue code far more often than a pair of limits. */
const HYPHENATED_CODE = /^[\d.,]+(?:-[\d.,]+)+$/;

/**
 * Whether running text surely means a class here. "40Х13" is a steel and "2 A2/A4" no fit,
 * so a class must be on a diameter, come with deviations or an H, or be all that the text says.
 */
function isCallout(token: Token, isWholeText: boolean): boolean {
  if (token.kind !== "size") return token.kind === "roughness";
  const { size } = token;
  const classes = classesOf(size);
  if (classes.length === 0) return size.printed !== undefined && (isWholeText || !HYPHENATED_CODE.test(token.text));
  const hasH = classes.some(({ name }) => /^h\d/i.test(name));
  // Fits of the old OST system, А3/Х3, are two capitals by right.
  if (size.misordered && !hasH && (/^A\d/.test(size.misordered[0].name) || !size.diameter)) return false;
  if (size.nominal === undefined) return isWholeText && size.misordered !== undefined;
  return (
    size.diameter ||
    size.ring !== undefined ||
    classes.some((one) => one.printed) ||
    (classes.length === 2 && hasH) ||
    (isWholeText && /^[a-zHJKNP]/.test(classes[0]?.name ?? ""))
  );
}

const calloutFields = memoise((typeName) =>
  Object.entries(JOINT_TYPES.find(({ name }) => name === typeName)?.fields ?? {}).flatMap(([field, { callout }]) =>
    callout ? [{ field, callout }] : [],
  ),
);

export function visitJointCallouts(joint: Joint, visit: Visit): void {
  for (const { field, callout } of calloutFields(joint.type.name)) {
    const value = joint.values[field] as Size | Roughness | undefined;
    const entry = value && joint.entries[field];
    // A value from an annotation is checked with that annotation.
    if (!entry || entry.annotation) continue;
    const { units } = entry;
    const model = { [callout]: value, units };
    visit({ kind: "callout", model, units, owner: joint, entry, field, isCallout: true, sameAs: value });
  }
}

export function visitPassageCallouts({ allTokens, annotation, units, text }: Passage, visit: Visit): void {
  for (const token of allTokens) {
    const isWholeText = allTokens.length === 1 && annotation.kind !== "item" && token.text.length >= text.trim().length;
    if (!isCallout(token, isWholeText)) continue;
    const model = {
      size: token.kind === "size" ? token.size : undefined,
      roughness: token.kind === "roughness" ? token.roughness : undefined,
      units,
    };
    const entry = { text: token.text, units, annotation, fragment: token.text };
    visit({ kind: "callout", model, units, entry, field: ANNOTATION_TEXT, isCallout: true });
  }
}
