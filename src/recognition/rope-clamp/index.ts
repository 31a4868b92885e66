import { isToleranced } from "../../callouts/size.js";
import { addTo } from "../../common/collections.js";
import type { Joint } from "../../subjects/joint.js";
import { type ClampFields, pinDiameter } from "../../subjects/rope-clamp/fields.js";
import { ropeClamp } from "../../subjects/rope-clamp/type.js";
import { mentions } from "../../words/index.js";
import { type Evidence, type Offer, Tie } from "../evidence.js";
import type { Clause, Statement } from "../statement.js";
import { figureBy, lengthBy, type SizeToken, sizeText } from "../values.js";

type Clamp = Joint<ClampFields>;
type Found = Pick<Offer, "field" | "text" | "fragment">;
type Part = "finger" | "bushing";

const isFit = ({ size }: SizeToken): boolean =>
  size.misordered !== undefined || (size.hole !== undefined && size.shaft !== undefined);
const found = (field: string, token: SizeToken): Found => ({ field, text: sizeText(token), fragment: token.text });

/** Reads statements in the light of the parts list, where an item number can stand for the pin or the bushing. */
class ClampReader {
  private readonly rows = new Map<string, Statement>();

  constructor(statements: readonly Statement[]) {
    for (const statement of statements)
      if (statement.annotation.position) this.rows.set(statement.annotation.position, statement);
  }

  names(clause: Clause, part: Part): boolean {
    if (clause.has(part))
      return (
        part === "bushing" ||
        clause
          .words(part)
          .slice(0, 5)
          .some(
            (word) =>
              !clause.statement.wordBefore(word, "tapered", 0) && !clause.statement.wordBefore(word, "otherPin", 0),
          )
      );
    return clause
      .tokens("item")
      .some(({ positions }) => positions.some((position) => this.rows.get(position)?.whole.has(part)));
  }

  /** The fit of the pin in the bushing; not that of the bushing in its flange, or of a bearing in the same note. */
  fitIn({ whole, clauses }: Statement): SizeToken | undefined {
    if (!whole.tokens("size").some(isFit)) return undefined;
    const [pin, bushing] = [this.names(whole, "finger"), this.names(whole, "bushing")];
    const isClamps = whole.has("clamp");
    if (pin ? !bushing && !isClamps : bushing || !isClamps) return undefined;
    const fits = clauses.flatMap((clause) =>
      clause.has("otherPart", "shaft", "hub", "outer") && !this.names(clause, "finger")
        ? []
        : clause
            .tokens("size")
            .filter(isFit)
            .slice(0, 1)
            .map((token) => ({ clause, token })),
    );
    return (fits.find(({ clause }) => this.names(clause, "finger")) ?? fits[0])?.token;
  }

  /** The pin's or the bore's own toleranced diameter. */
  limitsIn(statement: Statement): { field: string; token: SizeToken }[] {
    return statement.clauses.flatMap((clause) => {
      const token = clause
        .tokens("size")
        .find(
          (one) =>
            (one.size.diameter || one.size.hole || one.size.shaft) &&
            one.size.nominal &&
            isToleranced(one.size) &&
            !isFit(one),
        );
      if (!token || clause.has("outer")) return [];
      const [pin, bushing] = [this.names(clause, "finger"), this.names(clause, "bushing")];
      const isBore = token.size.hole !== undefined || (!token.size.shaft && bushing && (!pin || clause.has("hole")));
      return (isBore ? bushing : pin) ? [{ field: isBore ? "bushing.bore" : "pin.diameter", token }] : [];
    });
  }

  *loadsIn(statement: Statement): Generator<Found> {
    const isBushings = this.names(statement.whole, "bushing");
    for (const clause of statement.clauses) {
      const sizes = clause.tokens("size").filter((token) => token.size.nominal && !isFit(token));
      const isRopes = (token: SizeToken) =>
        !token.size.hole &&
        !token.size.shaft &&
        !statement.wordBefore(token, "finger", 0) &&
        !statement.wordBefore(token, "bushing", 0);
      const rope = clause
        .words("rope")
        .slice(0, 5)
        .filter(
          (word) =>
            !statement.wordAfter(word, "clamp", 0) && !/klemm/i.test(statement.text.slice(word.start, word.end)),
        );
      const diameter = rope
        .map((word) => figureBy(clause, word, sizes.filter(isRopes), 1.5))
        .find(
          (token) =>
            token && (token.size.diameter || !clause.has("leverArm", "depth")) && (token.size.nominal ?? 0) < 80,
        );
      if (diameter) yield found("rope.diameter", diameter);
      const [force] = clause.tokens("force");
      if (force && (rope.length > 0 || (clause.has("tension") && statement.whole.has("rope") && !clause.has("clamp"))))
        yield { field: "rope.tension", text: force.text, fragment: force.text };
      const arm = lengthBy(clause, "leverArm");
      if (arm) yield found("leverArm", arm);
      const outer = isBushings ? figureBy(clause, clause.words("outer")[0], sizes, 3) : undefined;
      if (outer) yield found("bushing.outerDiameter", outer);
      const [roughness] = isBushings && clause.has("face") ? clause.tokens("roughness") : [];
      if (roughness) yield { field: "bushing.faceRoughness", text: roughness.text, fragment: roughness.text };
    }
  }
}

export function recogniseRopeClamps(evidence: Evidence): void {
  const { statements, title } = evidence;
  const clamps = evidence.ofType(ropeClamp);
  const says = (concept: "rope" | "clamp") =>
    mentions(title, concept) || statements.some(({ whole }) => whole.has(concept));
  if (clamps.length === 0 && !(says("rope") && says("clamp"))) return;
  const reader = new ClampReader(statements);
  const bySize = new Map<number | undefined, Clamp[]>();
  for (const clamp of clamps) addTo(bySize, pinDiameter(clamp.values), clamp);
  const clampsAt = (size: number | undefined, statement: Statement): Clamp[] => {
    const known = size === undefined && clamps.length === 1 ? clamps : bySize.get(size);
    if (known?.length) return known;
    const unsized = bySize.get(undefined)?.pop();
    const clamp = unsized ?? evidence.create(ropeClamp, statement);
    if (!unsized) clamps.push(clamp);
    bySize.set(size, [clamp]);
    return [clamp];
  };
  const offer = (owners: readonly Joint[], one: Found, statement: Statement, tie: number = Tie.byWords) => {
    for (const clamp of owners.slice(0, 200))
      evidence.offer(clamp, { ...one, statement, tie: owners.length > 1 ? Tie.ambiguous : tie });
  };

  const own = statements.filter((statement) => (evidence.tiedTo(statement)?.type ?? ropeClamp) === ropeClamp);
  const ownersOf = new Map<Statement, readonly Joint[]>();
  const limits = own.flatMap((statement) => reader.limitsIn(statement).map((one) => ({ ...one, statement })));
  const bores = new Set(
    limits.filter(({ field }) => field === "bushing.bore").map(({ token }) => Math.round(token.size.nominal ?? 0)),
  );
  for (const statement of own) {
    const tied = evidence.tiedTo(statement);
    const fit = tied ? statement.whole.tokens("size").find(isFit) : reader.fitIn(statement);
    const owners = tied ? [tied] : fit && clampsAt(fit.size.nominal, statement);
    if (owners) ownersOf.set(statement, owners);
    if (owners && fit) offer(owners, found("fit", fit), statement);
  }
  for (const { field, token, statement } of limits.toSorted((a, b) => b.field.localeCompare(a.field))) {
    const size = Math.round(token.size.nominal ?? 0);
    const isPair = field === "pin.diameter" && bores.has(size);
    const owners = bySize.get(token.size.nominal) ?? bySize.get(size) ?? (isPair ? clampsAt(size, statement) : []);
    offer(owners, found(field, token), statement);
  }

  const anyones = new Map<string, Offer>();
  for (const statement of clamps.length > 0 ? own : []) {
    const owners = ownersOf.get(statement) ?? clamps;
    // A bare fit of the pin's size completes a declared clamp.
    const [bare] = statement.hasWords || ownersOf.has(statement) ? [] : statement.whole.tokens("size").filter(isFit);
    if (bare?.size.nominal) offer(bySize.get(bare.size.nominal) ?? [], found("fit", bare), statement, Tie.bySize);
    for (const one of statement.hasWords ? reader.loadsIn(statement) : []) {
      if (owners.length === 1) offer(owners, one, statement);
      else anyones.set(one.field, { ...one, statement, tie: Tie.ambiguous });
    }
  }
  for (const clamp of clamps) for (const one of anyones.values()) evidence.offer(clamp, one);
}
