// What each part of a statement is about: the pin and its hole, or something else.
import { firstIndex } from "../../common/collections.js";
import { pinFamily } from "../../standards/pins.js";
import type { Concept, Hit } from "../../words/index.js";
import type { Clause, Statement } from "../statement.js";
import { looksLikeInterference } from "../values.js";
import type { Glossary } from "./glossary.js";

/** `mate` is a part that the pin may pass through, `other` one that has nothing to do with it. */
export type Subject = "pin" | "mate" | "other";

interface Noun extends Hit {
  subject: Subject;
  /** It only says where or with what: "in the shaft", "разом із втулкою". */
  isOblique: boolean;
}

const MATES: Concept[] = ["shaft", "hub", "bushing"];
const OTHERS: Concept[] = ["otherPart", "remainder", "rope"];

export class Subjects {
  private readonly nouns: Noun[];
  /** For each clause, the subject that it takes over from its neighbours. */
  private readonly inherited = new Map<Clause, Subject | undefined>();

  constructor(
    readonly statement: Statement,
    readonly glossary: Glossary,
    /** Words that stand for the pin's hole without naming the pin. */
    holes: readonly Hit[] = [],
  ) {
    const { whole } = statement;
    const item = (position: string) => glossary.item(position);
    const letters = (meaning: string) =>
      whole.tokens("letter").filter(({ letter }) => glossary.letter(letter) === meaning);
    const pinHits = [
      ...letters("pin"),
      ...holes,
      ...whole.words("pin"),
      ...whole.tokens("standard").filter((token) => pinFamily(token.standard)),
      ...whole.tokens("item").filter((token) => token.positions.some((position) => item(position) === "pin")),
    ];
    const isBareItem = (hit: Hit) =>
      !(["pin", ...MATES, ...OTHERS] as Concept[]).some((concept) => statement.wordBefore(hit, concept, 2));
    const otherItems = whole
      .tokens("item")
      .filter((token) => token.positions.every((position) => item(position) === "other") && isBareItem(token));
    const noun = (subject: Subject) => (hit: Hit) => ({ start: hit.start, end: hit.end, subject, isOblique: false });
    // "Торець штифта" and "pin face" are parts of the pin.
    const isPinsOwn = (hit: Hit) => statement.wordAfter(hit, "pin", 0) ?? statement.wordBefore(hit, "pin", 0);
    this.nouns = [
      ...pinHits.map(noun("pin")),
      ...letters("other").map(noun("other")),
      ...[...whole.words(...MATES), ...otherItems, ...glossary.partsIn(statement)].map(noun("mate")),
      ...whole
        .words(...OTHERS)
        .filter((hit) => !(isPinsOwn(hit) && statement.hits("face").some((face) => face.start === hit.start)))
        .map(noun("other")),
    ].sort((a, b) => a.start - b.start);
    this.markObliques();
    this.inherit();
  }

  private markObliques(): void {
    const { statement } = this;
    for (const [index, noun] of this.nouns.entries()) {
      if (noun.subject === "pin" || statement.wordBefore(noun, "purpose", 1)) continue;
      const previous = this.nouns[index - 1];
      const preposition = statement.wordBefore(noun, "within", 2);
      const governs = preposition && !/\d/.test(statement.text.slice(preposition.end, noun.start));
      const isListed =
        previous?.isOblique && statement.wordsBetween(previous, noun) <= (statement.wordBefore(noun, "and", 1) ? 2 : 0);
      noun.isOblique = Boolean(governs || (isListed && !/[,;.]/.test(statement.text.slice(previous.end, noun.start))));
    }
  }

  private nounsIn(clause: Clause): Noun[] {
    const from = firstIndex(this.nouns, (noun) => noun.start >= clause.start);
    // A clause of thousands of nouns is no sentence; its first ones say enough.
    return this.nouns.slice(
      from,
      Math.min(
        from + 30,
        firstIndex(this.nouns, (noun) => noun.start >= clause.end),
      ),
    );
  }

  /** It begins with "before" or "after", so what it names first only says when. */
  isSubordinate(clause: Clause): boolean {
    const [word] = clause.words("subordinate");
    return word !== undefined && this.statement.wordsBetween({ start: clause.start, end: clause.start }, word) === 0;
  }

  private inherit(): void {
    const { clauses } = this.statement;
    let current: Subject | undefined;
    for (const clause of clauses) {
      this.inherited.set(clause, current);
      if (!current || !this.isSubordinate(clause)) current = this.ownSubject(clause, clause.end) ?? current;
    }
    // "Drill Ø10H10 and ream for the taper pin": the first clauses wait for their subject.
    current = undefined;
    for (const clause of clauses.toReversed()) {
      if (!this.inherited.get(clause)) this.inherited.set(clause, current);
      current = this.ownSubject(clause, clause.end) ?? current;
    }
  }

  private hasValueBetween(clause: Clause, from: number, to: number): boolean {
    const values = [...clause.tokens("roughness"), ...clause.tokens("size").filter(looksLikeInterference)];
    return values.some((token) => token.start > from && token.end <= to);
  }

  private ownSubject(clause: Clause, at: number): Subject | undefined {
    const nouns = this.nounsIn(clause);
    const before = nouns.filter((noun) => noun.start < at && !noun.isOblique);
    const [pin, last] = [before.findLast((noun) => noun.subject === "pin"), before.at(-1)];
    if (!last) return nouns.find((noun) => !noun.isOblique)?.subject;
    if (!pin || last === pin) return last.subject;
    // In "штифти кришки підшипника" the later noun only describes the pins, unless a new thought has begun.
    return this.isSubordinate(clause) ||
      (clause.end - clause.start < 2000 && this.hasValueBetween(clause, pin.end, last.start))
      ? last.subject
      : "pin";
  }

  /** The subject of a value that stands at that offset. */
  at(clause: Clause, offset: number): Subject | undefined {
    const [own, inherited] = [this.ownSubject(clause, offset), this.inherited.get(clause)];
    // "Підшипник після штифтування встановити з натягом": the pins only say when.
    const isAside =
      own === "pin" &&
      clause.start > 0 &&
      this.isSubordinate(clause) &&
      this.statement.clauses[0]?.sentence === clause.sentence;
    return (isAside ? inherited : undefined) ?? own ?? inherited;
  }

  /** Whether a part other than the pin is named right after the value: "Ra 0.8 on the bearing seats". */
  isFollowedByPart(clause: Clause, value: Hit): boolean {
    const nouns = this.nounsIn(clause);
    const next = nouns.find((noun) => noun.start >= value.end);
    if (nouns.some((noun) => noun.subject === "pin")) return false;
    const purpose = this.statement.wordAfter(value, "purpose", 0);
    return (
      (purpose !== undefined && purpose.end < clause.end && !clause.has("hole", "ream")) ||
      (next !== undefined && this.statement.wordsBetween(value, next) <= 3)
    );
  }

  namesPin(clause: Clause): boolean {
    return this.nounsIn(clause).some((noun) => noun.subject === "pin");
  }
}
