import { isToleranced } from "../../callouts/size.js";
import { addTo } from "../../common/collections.js";
import { t } from "../../common/text.js";
import { slopeOf } from "../../standards/cones.js";
import { type ConeFields, DIAMETERS, type Side } from "../../subjects/cone-fit/fields.js";
import { coneFit } from "../../subjects/cone-fit/type.js";
import type { Joint } from "../../subjects/joint.js";
import { type Evidence, type Offer, Tie } from "../evidence.js";
import type { Clause, Statement } from "../statement.js";
import { interferenceIn, interferenceText, lengthBy, sizeText } from "../values.js";

type Cone = Joint<ConeFields>;
type Found = Pick<Offer, "field" | "text" | "fragment">;

const ON_PART_DRAWINGS = t(
  "no annotation ties a size to this cone; the parts' own drawings may give it",
  "жоден напис не пов'язує розмір із цим конусом; його можуть задавати кресленики деталей",
);

const isAboutPin = ({ whole }: Statement): boolean =>
  whole
    .words("pin")
    .some(
      (pin) =>
        !whole.statement.wordBefore(pin, "within", 2) ||
        whole.words("taper").every((taper) => whole.statement.wordsBetween(taper, pin) === 0),
    ) ||
  (whole.has("pin") && whole.has("ream", "drill"));

/** The tapers that a statement gives. Without a word or a sign, "1:50" may be a scale. */
function tapersIn(statement: Statement): { taper: number; text: string }[] {
  const { whole } = statement;
  return whole
    .tokens("taper")
    .filter(
      ({ text, taper }) =>
        taper < 1 &&
        (!/^\d/.test(text) || whole.has("taper", "press", "interference") || statement.annotation.kind === "dimension"),
    );
}

/** "Конічний підшипник" and "конічне колесо" are a bearing and a bevel gear. */
function namesCone(statement: Statement): boolean {
  if (statement.whole.has("toolTaper") || statement.annotation.kind === "item" || isAboutPin(statement)) return false;
  const isAdjective = (start: number) =>
    statement
      .hits("tapered")
      .some((hit) => hit.start === start && !/^kegel$/i.test(statement.text.slice(hit.start, hit.end)));
  const isOwn = (hit: { start: number; end: number }) =>
    !isAdjective(hit.start) ||
    !(
      statement.wordAfter(hit, "otherPart", 1) ??
      statement.wordBefore(hit, "otherPart", 1) ??
      /^\W*(?:\S+ )?колес/i.exec(statement.text.slice(hit.end, hit.end + 30))
    );
  return tapersIn(statement).length > 0 || statement.hits("taper").slice(0, 20).some(isOwn);
}

const pressesCone = (statement: Statement): boolean =>
  statement.whole
    .words("press", "interference")
    .slice(0, 20)
    .some((word) => !statement.wordBefore(word, "negation", 0)) && namesCone(statement);

function sideOf(clause: Clause, at: number): Side | undefined {
  const words = (["shaft", "hub"] as const)
    .flatMap((side) => clause.words(side).map(({ start }) => ({ side, start })))
    .sort((a, b) => a.start - b.start);
  return (words.findLast(({ start }) => start < at) ?? words[0])?.side;
}

function* sizesOfCones(statement: Statement, taper: number | undefined): Generator<Found> {
  const found = (field: string, text: string, fragment = text): Found => ({ field, text, fragment });
  let side: Side | undefined;
  for (const clause of statement.clauses) {
    if (clause.has("otherPart") && !clause.has("taper", "shaft", "hub")) continue;
    for (const token of clause.tokens("size").slice(0, 10)) {
      const { diameter, hole, shaft } = token.size;
      const owner = sideOf(clause, token.start) ?? side;
      const [large, small] = [statement.wordBefore(token, "large", 4), statement.wordBefore(token, "small", 4)];
      const end =
        (large ?? small)
          ? (large?.start ?? -1) > (small?.start ?? -1)
            ? "large"
            : "small"
          : clause.has("large")
            ? "large"
            : clause.has("small")
              ? "small"
              : undefined;
      // In the note on pressing, a bare diameter only says which cone is meant.
      const isDimension =
        end !== undefined || isToleranced(token.size) || !statement.whole.has("press", "interference");
      if (
        !owner ||
        !(diameter || (end && statement.wordBefore(token, "diameter", 3))) ||
        (hole && shaft) ||
        !isDimension
      )
        continue;
      yield found(`${owner}.${end ?? (owner === "shaft" ? "large" : "small")}Diameter`, sizeText(token), token.text);
    }
    for (const token of clause.tokens("angle").slice(0, 10)) {
      const owner = sideOf(clause, token.start) ?? side;
      const isSlope =
        clause.has("slope") || (taper !== undefined && Math.abs(token.angle.nominal / slopeOf(taper) - 1) < 0.1);
      if (owner && isSlope) yield found(`${owner}.angle`, token.text);
    }
    side = sideOf(clause, clause.end) ?? side;
  }
}

function* requirementsOf(statement: Statement, taper: number | undefined): Generator<Found> {
  const { clauses, whole } = statement;
  for (const [index, clause] of clauses.entries()) {
    const interference =
      clause.has("otherPart") && !clause.has("taper") && clause.tokens("taper").length === 0
        ? undefined
        : interferenceIn(clause, clauses[index + 1]);
    if (interference)
      yield { field: "interference", text: interferenceText(clause, interference), fragment: interference.text };
    for (const [field, concept] of [
      ["length", "engagement"],
      ["baseDistance", "baseDistance"],
    ] as const) {
      const text = lengthBy(clause, concept)?.text;
      if (text) yield { field, text, fragment: text };
    }
  }
  yield* sizesOfCones(statement, taper);
  if (!whole.has("inspect") || !whole.has("baseDistance")) return;
  const inspected = [
    "base-distance",
    whole.has("diameter") && "diameter",
    whole.has("angle", "slope", "contactCheck") && "angle",
  ];
  yield { field: "inspection", text: inspected.filter(Boolean).join(", ") };
}

export function recogniseConeFits(evidence: Evidence): void {
  const cones = evidence.ofType(coneFit);
  const statements = evidence.statements.filter((statement) => !evidence.claimed.has(statement));
  const pressed = statements.filter(pressesCone);
  if (cones.length + pressed.length === 0) return;
  const byTaper = new Map<number | undefined, Cone[]>();
  const tapers = new Map<Cone, number | undefined>();
  const enrol = (cone: Cone, taper: number | undefined) => {
    tapers.set(cone, taper);
    addTo(byTaper, taper, cone);
  };
  for (const cone of cones) enrol(cone, cone.values.taper);

  const recognised = new Set<Cone>();
  const withTaperFirst = pressed.toSorted((a, b) => Math.sign(tapersIn(b).length) - Math.sign(tapersIn(a).length));
  for (const statement of withTaperFirst) {
    const taper = tapersIn(statement)[0]?.taper;
    if (evidence.tiedTo(statement)) continue;
    const known = taper === undefined ? cones[0] : (byTaper.get(taper)?.[0] ?? byTaper.get(undefined)?.pop());
    const cone = known ?? evidence.create(coneFit, statement);
    if (!known) cones.push(cone);
    if (!known || (taper !== undefined && tapers.get(cone) === undefined)) enrol(cone, taper);
    recognised.add(cone);
  }

  const anyones = new Map<string, Offer>();
  const partsPressed = new Set(
    pressed.flatMap(({ whole }) => whole.tokens("item").flatMap(({ positions }) => positions)),
  );
  const stated = new Set(
    statements.filter(namesCone).flatMap((statement) => tapersIn(statement).map(({ taper }) => taper)),
  );
  for (const statement of statements) {
    const { whole } = statement;
    const tied = evidence.tiedTo(statement);
    if (tied ? tied.type !== coneFit : isAboutPin(statement) || whole.has("toolTaper")) continue;
    const isNamed =
      tied !== undefined ||
      namesCone(statement) ||
      whole.has("baseDistance", "engagement") ||
      (whole.has("shaft", "hub") && whole.has("slope", "large", "small"));
    const sharesItem = whole
      .tokens("item")
      .some(({ positions }) => positions.some((position) => partsPressed.has(position)));
    if (
      !isNamed &&
      !(
        whole.has("interference") &&
        !whole.has("otherPart", "bushing") &&
        !whole.tokens("size").some(({ size }) => size.diameter)
      )
    )
      continue;
    const [own] = tapersIn(statement);
    const unsized = stated.size === 1 ? byTaper.get(undefined) : undefined;
    const owners = tied ? [tied as Cone] : own ? (byTaper.get(own.taper) ?? unsized ?? []) : cones;
    const [cone] = owners;
    const found = [
      ...requirementsOf(statement, own?.taper ?? (cone && tapers.get(cone))),
      ...(own ? [{ field: "taper", text: own.text, fragment: own.text }] : []),
    ];
    if (cone && owners.length === 1 && (isNamed || sharesItem)) {
      for (const one of found) evidence.offer(cone, { ...one, statement, tie: Tie.byWords });
      cone.restOn(statement.annotation);
    } else if (cone) {
      for (const one of found)
        if (isNamed || one.field === "interference") anyones.set(one.field, { ...one, statement, tie: Tie.ambiguous });
    }
  }
  for (const cone of cones) for (const offer of anyones.values()) evidence.offer(cone, offer);
  evidence.settle();
  for (const cone of recognised)
    for (const field of [...DIAMETERS, "shaft.angle", "hub.angle"]) cone.markUnseen(field, ON_PART_DRAWINGS);
}
