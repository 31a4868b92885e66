// Values with no word of a pin beside them, tied by the pin's size or by their place on the sheet.
import { isToleranced, toleranceOf } from "../../callouts/size.js";
import { groupBy } from "../../common/collections.js";
import type { Annotation } from "../../common/drawing.js";
import { t } from "../../common/text.js";
import { pinModel } from "../../subjects/taper-pin/model.js";
import { type Evidence, Tie } from "../evidence.js";
import { Callouts } from "../nearness.js";
import type { Statement } from "../statement.js";
import { interferenceIn, lengthsIn, type SizeToken, sizeText } from "../values.js";
import { holeSizes, type Mention } from "./mentions.js";
import type { Pin, Register } from "./register.js";

const namesPart = ({ whole }: Statement): boolean => whole.has("otherPart", "remainder", "rope", "otherPin", "finger");
const namesMate = ({ whole }: Statement): boolean => whole.has("shaft", "hub", "bushing");

/** A word that is no usual part of a hole's callout may say what else the hole is for. */
function hasUnknownWord({ whole, text }: Statement): boolean {
  const known = new Set(
    whole
      .words("hole", "drill", "depth", "blind", "through", "pieces", "diameter", "roughness", "tapered")
      .map(({ start }) => start),
  );
  return [...text.slice(0, 300).matchAll(/\p{L}{6,}/gu)].some(({ index }) => !known.has(index));
}

/** A dimension of the pin's own size is its hole, unless its count or its words say otherwise. */
export function tieBySize(
  statements: readonly Statement[],
  register: Register,
  evidence: Evidence,
  anchors: Map<Annotation, readonly Pin[]>,
): void {
  for (const statement of statements) {
    const { whole, annotation } = statement;
    if (annotation.kind === "item" || annotation.joint || !statement.allTokens.some((token) => token.kind === "size"))
      continue;
    const sizes = holeSizes(whole).filter(
      ({ size }) =>
        size.nominal && (register.ofSize(size.nominal).length > 0 || (size.diameter && register.pins.length === 1)),
    );
    if (
      sizes.length === 0 ||
      namesPart(statement) ||
      (whole.has("purpose") && !whole.has("ream", "drill")) ||
      whole.tokens("other").some(({ text }) => /^[MМ]\d/.test(text))
    )
      continue;
    const count = whole.tokens("count")[0]?.count;
    const isReamed = whole.has("ream") || whole.tokens("taper").length > 0;
    for (const token of sizes.slice(0, 20)) {
      const nominal = token.size.nominal ?? 0;
      const exact = register.ofSize(nominal);
      const near = register.pins
        .slice(0, 1)
        .filter(
          (pin) => pin.diameter && nominal < pin.diameter && nominal >= 0.95 * pin.diameter && isToleranced(token.size),
        );
      const pins = (exact.length > 0 ? exact : near).filter(
        (pin) => isReamed || !count || !pin.quantity || count <= pin.quantity,
      );
      const isCertain =
        pins.length === 1 &&
        (isReamed || (exact.length > 0 && !register.hasOtherOfSize(nominal) && !hasUnknownWord(statement)));
      if (!isCertain && !isToleranced(token.size)) continue;
      for (const { joint } of pins) {
        if (evidence.hasOffer(joint, "hole.preDrill", Tie.byPlace) && !isReamed) continue;
        const tie = !isCertain
          ? Tie.ambiguous
          : !isToleranced(token.size)
            ? Tie.named
            : isReamed
              ? Tie.byWords
              : count === pins[0]?.quantity
                ? Tie.bySize + 0.5
                : Tie.bySize;
        evidence.offer(joint, { field: "hole.preDrill", text: sizeText(token), fragment: token.text, statement, tie });
        if (!isCertain) continue;
        anchors.set(annotation, pins);
        for (const { text } of whole.tokens("roughness").slice(0, 5))
          evidence.offer(joint, { field: "hole.roughness", text, fragment: text, statement, tie: Tie.bySize });
        for (const kind of (["blind", "through"] as const).filter((one) => whole.has(one)))
          evidence.offer(joint, { field: "hole.kind", text: kind, statement, tie: Tie.bySize });
      }
    }
  }
}

/** A roughness mark, or a leader's note, at a pin hole's callout. */
export function tieByPlace(
  statements: readonly Statement[],
  evidence: Evidence,
  anchors: ReadonlyMap<Annotation, readonly Pin[]>,
): void {
  if (![...anchors.keys()].some((anchor) => anchor.x !== undefined)) return;
  const isCallout = ({ annotation, whole, isNumbered }: Statement) =>
    !isNumbered &&
    (anchors.has(annotation) ||
      whole.tokens("size").some(({ size }) => size.diameter || size.hole || size.shaft) ||
      whole.tokens("other").length > 0);
  const callouts = new Callouts(
    evidence.statements.filter(isCallout).map(({ annotation }) => annotation),
    evidence.units,
  );
  for (const statement of statements) {
    const { whole, annotation } = statement;
    if (
      statement.isNumbered ||
      annotation.joint ||
      anchors.has(annotation) ||
      isCallout(statement) ||
      namesPart(statement) ||
      namesMate(statement)
    )
      continue;
    const interference = annotation.leader && interferenceIn(whole, undefined);
    // A mark followed by (√) is the sheet's general roughness.
    const marks = /\(\s*[√✓]?\s*\)/.test(statement.text) ? [] : whole.tokens("roughness").slice(0, 5);
    const values = [
      ...marks.map(({ text }) => ({ field: "hole.roughness", text })),
      ...(interference ? [{ field: "interference", text: interference.text }] : []),
    ];
    const near = values.length > 0 ? callouts.at(annotation) : [];
    const owners = near.map((callout) => anchors.get(callout));
    const isCertain = owners.every((pins) => pins && pins[0] === owners[0]?.[0]);
    for (const { joint } of new Set(owners.flatMap((pins) => pins ?? []))) {
      for (const value of values)
        evidence.offer(joint, {
          ...value,
          fragment: value.text,
          statement,
          tie: isCertain ? Tie.byPlace : Tie.ambiguous,
        });
    }
  }
}

/** An interference with no subject at all may be the pins'; then "missing" would be a false error. */
export function ownerlessInterference(statements: readonly Statement[]): Statement | undefined {
  return statements.find((statement) => {
    const { whole, annotation } = statement;
    if (
      !whole.has("interference") ||
      annotation.joint ||
      namesPart(statement) ||
      namesMate(statement) ||
      whole.has("taper")
    )
      return false;
    const namesItsOwn = whole.tokens("item").length > 0 || whole.tokens("size").some(({ size }) => size.diameter);
    return !namesItsOwn && (interferenceIn(whole, undefined)?.size.nominal ?? 1) < 0.1;
  });
}

/** A bare length is the protrusion when it is the only toleranced or reference one that matches the nominal h. */
export function tieProtrusions(
  statements: readonly Statement[],
  mentions: readonly Mention[],
  register: Register,
  evidence: Evidence,
): void {
  const bare = statements.flatMap((statement) => {
    const [token, second] = statement.allTokens;
    if (
      token?.kind !== "size" ||
      second ||
      token.size.diameter ||
      statement.annotation.joint ||
      statement.annotation.kind === "item"
    )
      return [];
    const rest = statement.text.slice(0, token.start) + statement.text.slice(token.end);
    return /^[\s=h]*$/.test(rest) && !token.size.hole && !token.size.shaft ? [{ statement, token }] : [];
  });
  // In a clause about the pin itself, the length needs no word of protruding.
  const worded = mentions.flatMap(({ subjects, clauses }) =>
    clauses.flatMap((clause) =>
      clause.has("hole", "drill", "ream", "depth") || subjects.at(clause, clause.end) !== "pin"
        ? []
        : lengthsIn(clause).map((token) => ({ statement: subjects.statement, token })),
    ),
  );
  const byMillimetre = groupBy([...bare, ...worded], ({ token }) => Math.round(token.size.nominal ?? 0));
  const stubs = register.pins.flatMap(({ joint }) => {
    const size = pinModel(joint.values, joint).size;
    return size?.stub && size.protrusion
      ? [{ joint, nominal: size.protrusion, leeway: (size.stub.longest - size.stub.shortest) / 2 }]
      : [];
  });
  const byNominal = groupBy(stubs, ({ nominal }) => nominal);
  for (const [nominal, alike] of byNominal) {
    const leeway = alike[0]?.leeway ?? 0;
    const away = (token: SizeToken, from = nominal) => Math.abs((token.size.nominal ?? 0) - from);
    const matching = [-4, -3, -2, -1, 0, 1, 2, 3, 4]
      .flatMap((step) => byMillimetre.get(Math.round(nominal) + step)?.slice(0, 20) ?? [])
      // Off the nominal, only a tolerance of whole millimetres looks like a protrusion's.
      .filter(({ token }) => away(token) <= 0.051 || (away(token) <= leeway && (toleranceOf(token.size) ?? 0) >= 1))
      .filter(
        ({ token }) =>
          (isToleranced(token.size) || token.size.reference) &&
          [...byNominal.keys()].every((other) => away(token, other) >= away(token)),
      );
    const isShared = new Set(alike.map(({ joint }) => joint.values["pin.diameter"])).size > 1;
    const reason = t(
      "the dimension matches the protrusion of several pins",
      "розмір відповідає виступанню кількох штифтів",
    );
    for (const { joint } of alike) {
      for (const { statement, token } of matching) {
        evidence.offer(joint, {
          field: "protrusion",
          text: token.text,
          fragment: token.text,
          statement,
          tie: isShared ? Tie.ambiguous : Tie.bySize,
          reason,
        });
      }
    }
  }
}
