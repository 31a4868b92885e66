// An annotation's text, cut into the notes and clauses that evidence is counted by.
import { unifySigns } from "../callouts/cursor.js";
import { scan, type Token, type TokenOf } from "../callouts/scan.js";
import { firstIndex } from "../common/collections.js";
import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { type Concept, findWords, type Hit } from "../words/index.js";

const NOTE_NUMBER =
  /(?:^|\n)[ \t]*\d{1,2}(?:\.\d{1,2}\.|[ \t]?[.)、](?!\d)|[ \t](?=\p{Lu}\p{Ll}{2}))|(?<=[\p{L}\d]\.)[ \t]+\d{1,2}\.(?= \p{Lu})/gu;
const HYPHENATION = /(?<=\p{L}{2})-\r?\n[ \t]*(?=\p{Ll})/gu;
const WRAP_IN_REFERENCE = /(?<=(?:поз|pos)\.|item)[ \t]{0,3}\r?\n/gi;
const PUNCTUATION = /[;,，；。]|\.(?=\s{1,9}[\p{Lu}*])|\n(?=[ \t]{0,9}\p{Lu})/gu;
// A short word in small letters before a full stop is an abbreviation: "отв. Ra 3,2".
const ABBREVIATION = /(?<![\p{L}\d])(?:отв|поз|кон|цил|дет|шт|pos|nr|no|dia|bohr|approx|min|max|ca|bzw|gem)$/iu;

const between = <T extends Hit>(hits: readonly T[], start: number, end: number): T[] =>
  hits.slice(
    firstIndex(hits, (hit) => hit.start >= start),
    firstIndex(hits, (hit) => hit.start >= end),
  );

/** A stretch of a statement. */
export class Clause {
  constructor(
    readonly statement: Statement,
    readonly start: number,
    readonly end: number,
    /** Counts the sentences of the statement. */
    readonly sentence = 0,
  ) {}

  words(...concepts: Concept[]): Hit[] {
    return concepts
      .flatMap((concept) => between(this.statement.hits(concept), this.start, this.end))
      .sort((a, b) => a.start - b.start);
  }

  has(...concepts: Concept[]): boolean {
    return concepts.some((concept) => {
      const hits = this.statement.hits(concept);
      return (hits[firstIndex(hits, (hit) => hit.start >= this.start)]?.start ?? this.end) < this.end;
    });
  }

  tokens<K extends Token["kind"]>(kind: K): TokenOf<K>[] {
    return between(this.statement.allTokens, this.start, this.end).filter(
      (token): token is TokenOf<K> => token.kind === kind,
    );
  }
}

/** One numbered note, or a whole annotation that has no numbers. */
export class Statement {
  readonly allTokens: readonly Token[];
  readonly whole: Clause;
  private readonly found = new Map<Concept, Hit[]>();
  /** The text with its look-alike letters mended. */
  private readonly words: string;
  private parts: Clause[] | undefined;
  readonly hasWords: boolean;

  constructor(
    readonly annotation: Annotation,
    readonly text: string,
    readonly units: Units,
    readonly isNumbered: boolean,
  ) {
    this.words = unifySigns(text);
    this.allTokens = scan(text, units);
    this.whole = new Clause(this, 0, text.length);
    this.hasWords = /\p{L}{3}|[\u4e00-\u9fff↧⌴⌵]/u.test(text);
  }

  hits(concept: Concept): readonly Hit[] {
    if (!this.hasWords) return [];
    const hits = this.found.get(concept) ?? findWords(this.words, concept);
    this.found.set(concept, hits);
    return hits;
  }

  /** How many words stand between two places; a value counts as one. */
  wordsBetween(from: Hit, to: Hit): number {
    const [start, end] = from.start <= to.start ? [from.end, to.start] : [to.end, from.start];
    return end - start > 120
      ? 99
      : (this.text.slice(start, Math.max(start, end)).match(/[\p{L}\d]+(?:[.,'’]?[\p{L}\d]+)*/gu)?.length ?? 0);
  }

  /** The nearest word of that meaning before a place, if no more than `gap` words and no punctuation lie between. */
  wordBefore(place: Hit, concept: Concept, gap: number): Hit | undefined {
    const hits = this.hits(concept);
    const hit = hits[firstIndex(hits, (one) => one.end > place.start) - 1];
    return hit && this.wordsBetween(hit, place) <= gap && !/[,;]\s/.test(this.text.slice(hit.end, place.start))
      ? hit
      : undefined;
  }

  wordAfter(place: Hit, concept: Concept, gap: number): Hit | undefined {
    const hits = this.hits(concept);
    const hit = hits[firstIndex(hits, (one) => one.start >= place.end)];
    return hit && this.wordsBetween(place, hit) <= gap && !/[,;]\s/.test(this.text.slice(place.end, hit.start))
      ? hit
      : undefined;
  }

  get clauses(): readonly Clause[] {
    this.parts ??= this.annotation.kind === "item" ? [this.whole] : this.split();
    return this.parts;
  }

  private split(): Clause[] {
    const { text, allTokens } = this;
    const cuts = [...text.matchAll(PUNCTUATION)].flatMap(({ index, 0: sign }) => {
      const here = { start: index, end: index + 1 };
      if (sign === "." && ABBREVIATION.test(text.slice(Math.max(0, index - 8), index))) return [];
      if (
        sign === "\n" &&
        (["within", "purpose", "and", "tapered"] as const).some((concept) => this.wordBefore(here, concept, 0))
      )
        return [];
      return [{ at: index + 1, endsSentence: /[.;；。]/.test(sign) }];
    });
    for (const { start } of this.whole.words("and", "sequel", "subordinate"))
      cuts.push({ at: start, endsSentence: false });
    const clauses: Clause[] = [];
    let [start, sentence] = [0, 0];
    for (const { at, endsSentence } of cuts.sort((a, b) => a.at - b.at)) {
      const token = allTokens[firstIndex(allTokens, (one) => one.end > at)];
      if (token && token.start < at) continue;
      if (/[\p{L}\d]/u.test(text.slice(Math.max(start, at - 200), at))) {
        clauses.push(new Clause(this, start, at, sentence));
        start = at;
      }
      if (endsSentence) sentence++;
    }
    return [...clauses, new Clause(this, start, text.length, sentence)];
  }
}

export function statementsOf(annotation: Annotation, drawingUnits: Units): Statement[] {
  const { kind, units = drawingUnits } = annotation;
  const text = annotation.text.normalize().replace(HYPHENATION, "").replace(WRAP_IN_REFERENCE, " ");
  const numbers = kind === "item" || kind === "dimension" ? [] : [...text.matchAll(NOTE_NUMBER)];
  const heading = text.slice(0, numbers[0]?.index);
  const notes = numbers.map((number, index) => text.slice(number.index + number[0].length, numbers[index + 1]?.index));
  return [
    ...(heading.trim() ? [new Statement(annotation, heading, units, false)] : []),
    ...notes.map((note) => new Statement(annotation, note.replace(/\r?\n/g, " "), units, true)),
  ];
}
