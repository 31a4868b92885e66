// A statement → whose each of its values is: the pin's and its hole's, or another part's.
import { firstIndex } from "../../common/collections.js";
import type { Concept, Hit } from "../../words/index.js";
import { MOST_IN_A_SENTENCE, Reach } from "../bounds.js";
import { looksLikeInterference } from "../interference.js";
import { type Clause, placeAt, type Statement } from "../statement.js";
import type { Glossary } from "./glossary.js";
import { taperPinStandardsIn } from "./naming.js";

/** `mate` is a part that the pin may pass through, `other` one that has nothing to do with it. */
export type Owner = "pin" | "mate" | "other";

interface Noun extends Hit {
  owner: Owner;
  /** It only says where or with what: "in the shaft", "разом із втулкою". */
  isOblique: boolean;
}

const MATES: Concept[] = ["shaft", "hub", "bushing"];
const OTHERS: Concept[] = ["otherPart", "remainder", "rope"];
/** A clause of more characters is no sentence, and its values are not searched again for each of them. */
const LONGEST_CLAUSE = 2000;

function statementToNouns(statement: Statement, glossary: Glossary, holes: readonly Hit[]): Noun[] {
  const { whole } = statement;
  const letters = (owner: Owner) => whole.tokens("letter").filter(({ letter }) => glossary.letter(letter) === owner);
  const items = whole.tokens("item");
  const pinItems = items.filter(({ positions }) => positions.some((one) => glossary.item(one) === "pin"));
  // In "bearing item 4" the noun has said it already.
  const otherItems = items
    .filter(({ positions }) => positions.every((one) => glossary.item(one) === "other"))
    .filter((item) => !statement.wordBefore(item, ["pin", ...MATES, ...OTHERS], Reach.phrase));
  // "Торець штифта" and "pin face" are parts of the pin.
  const others = whole
    .words(...OTHERS)
    .filter((hit) => !(statement.means(hit, "face") && statement.wordBeside(hit, "pin")));
  const nouns = (owner: Owner, ...hits: (readonly Hit[])[]) =>
    hits.flat().map(({ start, end }) => ({ start, end, owner, isOblique: false }));
  return [
    ...nouns("pin", letters("pin"), holes, whole.words("pin"), taperPinStandardsIn(whole), pinItems),
    ...nouns("other", letters("other")),
    ...nouns("mate", whole.words(...MATES), otherItems, glossary.partsIn(statement)),
    ...nouns("other", others),
  ].sort((a, b) => a.start - b.start);
}

/** "In the cover", but not "to Ø10 the cover", where the preposition is the figure's. */
function followsPreposition(statement: Statement, noun: Noun): boolean {
  const preposition = statement.wordBefore(noun, "within", Reach.phrase);
  return preposition !== undefined && !/\d/.test(statement.text.slice(preposition.end, noun.start));
}

/** "In the shaft and the hub": one preposition governs both. */
function continuesList(statement: Statement, previous: Noun, noun: Noun): boolean {
  const reach = statement.wordBefore(noun, "and", Reach.modifier) ? Reach.phrase : Reach.adjacent;
  return (
    statement.wordsBetween(previous, noun) <= reach && !/[,;.]/.test(statement.text.slice(previous.end, noun.start))
  );
}

function markObliques(statement: Statement, nouns: readonly Noun[]): void {
  for (const [index, noun] of nouns.entries()) {
    if (noun.owner === "pin" || statement.wordBefore(noun, "purpose", Reach.modifier)) continue;
    const previous = nouns[index - 1];
    noun.isOblique =
      followsPreposition(statement, noun) || (!!previous?.isOblique && continuesList(statement, previous, noun));
  }
}

/** It begins with "before" or "after", so what it names first only says when. */
export function isSubordinate(clause: Clause): boolean {
  const [word] = clause.words("subordinate");
  return word !== undefined && clause.statement.wordsBetween(placeAt(clause.start), word) === Reach.adjacent;
}

function hasValueBetween(clause: Clause, first: Hit, second: Hit): boolean {
  if (clause.end - clause.start >= LONGEST_CLAUSE) return false;
  const values = [...clause.tokens("roughness"), ...clause.tokens("size").filter(looksLikeInterference)];
  return values.some(({ start, end }) => start > first.end && end <= second.start);
}

export class Owners {
  private readonly nouns: Noun[];
  /** For each clause, the owner that it takes over from its neighbours. */
  private readonly inherited = new Map<Clause, Owner | undefined>();
  private readonly drillings: ReadonlySet<Clause>;

  /** `holes` are words that stand for the pin's hole without naming the pin. */
  constructor(
    private readonly statement: Statement,
    glossary: Glossary,
    holes: readonly Hit[],
  ) {
    this.nouns = statementToNouns(statement, glossary, holes);
    markObliques(statement, this.nouns);
    this.drillings = new Set(statement.clauses.filter((one, index, all) => this.isDrillingForPin(one, all[index + 1])));
    this.inheritForwards();
    this.inheritBackwards();
  }

  private inheritForwards(): void {
    let current: Owner | undefined;
    for (const clause of this.statement.clauses) {
      this.inherited.set(clause, current);
      if (!current || !isSubordinate(clause)) current = this.namedIn(clause, clause.end) ?? current;
    }
  }

  /** "Tighten the bolts, drill Ø10 and ream for the pins": a drilling with no object of its own is the next reaming's. */
  private isDrillingForPin(clause: Clause, next: Clause | undefined): boolean {
    const [drill] = clause.words("drill");
    if (!drill || next?.sentence !== clause.sentence || !next.has("ream") || !this.namesPin(next)) return false;
    const nouns = this.nounsIn(clause);
    if (clause.has("purpose") || (nouns.length > 0 && clause.has("hole"))) return false;
    return nouns.every(({ start }) => start < drill.start);
  }

  /** "Drill Ø10H10 and ream for the taper pin": the first clauses wait for their owner. */
  private inheritBackwards(): void {
    let current: Owner | undefined;
    for (const clause of this.statement.clauses.toReversed()) {
      if (!this.inherited.get(clause)) this.inherited.set(clause, current);
      current = this.namedIn(clause, clause.end) ?? current;
    }
  }

  private nounsIn({ start, end }: Clause): Noun[] {
    const indexAt = (offset: number) => firstIndex(this.nouns, (noun) => noun.start >= offset);
    return this.nouns.slice(indexAt(start), Math.min(indexAt(start) + MOST_IN_A_SENTENCE, indexAt(end)));
  }

  /** The owner that the clause's own nouns give to a value at that offset: the last one before it, or else the first. */
  private namedIn(clause: Clause, offset: number): Owner | undefined {
    const nouns = this.nounsIn(clause).filter((noun) => !noun.isOblique);
    const before = nouns.filter((noun) => noun.start < offset);
    const [pin, last] = [before.findLast((noun) => noun.owner === "pin"), before.at(-1)];
    if (!last) return nouns[0]?.owner;
    if (!pin || last === pin) return last.owner;
    // In "штифти кришки підшипника" the later noun only describes the pins, unless a new thought has begun.
    return isSubordinate(clause) || hasValueBetween(clause, pin, last) ? last.owner : "pin";
  }

  /** "Підшипник після штифтування встановити з натягом": the pins only say when. */
  private isAside(clause: Clause): boolean {
    return clause.start > 0 && isSubordinate(clause) && this.statement.clauses[0]?.sentence === clause.sentence;
  }

  /** The owner of a value that stands at that offset, by default at the clause's end. */
  of(clause: Clause, offset = clause.end): Owner | undefined {
    if (this.drillings.has(clause)) return "pin";
    const [named, inherited] = [this.namedIn(clause, offset), this.inherited.get(clause)];
    return named === "pin" && this.isAside(clause) ? (inherited ?? named) : (named ?? inherited);
  }

  namesPin(clause: Clause): boolean {
    return this.nounsIn(clause).some((noun) => noun.owner === "pin");
  }

  /** Whether a part other than the pin is named right after the value: "Ra 0.8 on the bearing seats". */
  isFollowedByPart(clause: Clause, value: Hit): boolean {
    if (this.namesPin(clause)) return false;
    const purpose = this.statement.wordAfter(value, "purpose");
    if (purpose && purpose.end < clause.end && !clause.has("hole", "ream")) return true;
    const next = this.nounsIn(clause).find((noun) => noun.start >= value.end);
    return next !== undefined && this.statement.wordsBetween(value, next) <= Reach.object;
  }
}
