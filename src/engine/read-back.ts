// Whether a fixed file says what its fixes meant, and otherwise what it said before.
import { groupBy } from "../common/collections.js";
import { calloutKey } from "../subjects/callout/key.js";
import type { FileResult, Finding, JointResult } from "./results.js";

const topicOf = ({ rule, joint }: { rule: string; joint?: string }): string => `${rule} ${joint ?? ""}`;

const inputFaults = ({ findings }: FileResult): number =>
  findings.filter(({ rule }) => rule.startsWith("input/")).length;

/** Each fault is gone, and not because its rule can no longer be decided. */
function areMended(made: readonly Finding[], before: FileResult, after: FileResult): boolean {
  const [earlier, later] = [groupBy(before.findings, topicOf), groupBy(after.findings, topicOf)];
  const undecided = new Set(after.unchecked.filter(({ joint }) => joint).map(topicOf));
  return [...groupBy(made, topicOf)].every(
    ([topic, { length }]) =>
      !undecided.has(topic) && (later.get(topic)?.length ?? 0) <= (earlier.get(topic)?.length ?? 0) - length,
  );
}

/** Whether a finding's fix accounts for a field's new text. */
function accountsFor({ joint, toDraw, drawn }: Finding, field: string, old?: string, now?: string): boolean {
  // A callout's own fix knows its text, but not the joint that takes a value from it.
  if (!joint) return drawn !== undefined && old !== undefined && calloutKey(old).includes(calloutKey(drawn));
  const value = toDraw.find((one) => one.field === field)?.value;
  return value !== undefined && (now === undefined || calloutKey(now).includes(calloutKey(value)));
}

function isAsMeant(before: JointResult, after: JointResult | undefined, lists: readonly Finding[][]): boolean {
  if (before.id !== after?.id || before.type !== after.type) return false;
  return Object.keys({ ...before.stated, ...after.stated }).every((field) => {
    const [old, now] = [before.stated[field], after.stated[field]];
    return old === now || lists.some((findings) => findings.some((one) => accountsFor(one, field, old, now)));
  });
}

/** A note may serve several joints. Each of them may change only if it asked for that very figure. */
export function readsAsMeant(made: readonly Finding[], before: FileResult, after: FileResult): boolean {
  if (after.error || after.jointCount !== before.jointCount || inputFaults(after) > inputFaults(before)) return false;
  const wanted = groupBy(
    before.findings.filter(({ waived, joint }) => joint && !waived),
    ({ joint }) => joint,
  );
  const ofCallouts = made.filter(({ joint }) => !joint);
  return (
    areMended(made, before, after) &&
    before.joints.every((joint, index) =>
      isAsMeant(joint, after.joints[index], [wanted.get(joint.id) ?? [], ofCallouts]),
    )
  );
}
