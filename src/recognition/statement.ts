// A note, with the questions that can be asked of its words and figures.

import { unifySigns } from "../callouts/cursor.js";
import { scan, type Token, type TokenOf } from "../callouts/scan.js";
import { firstIndex, listOf } from "../common/collections.js";
import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { countWords } from "../words/grammar.js";
import { type Concept, findWords, type Hit } from "../words/index.js";
import { Reach } from "./bounds.js";
import { textToClauseSpans } from "./clauses.js";

/** Three letters, a Chinese character, or a sign that stands for a word, as "N =" does. "Ra" and "H7" are none. */
const ANY_WORD = /\p{L}{3}|[\p{sc=Han}↧⌴⌵]|N ?=/u;
const PAUSE = /[,;][\s\p{sc=Han}]|\p{sc=Han}[,;]|[，；。]/u;
/** Places more characters apart than this are beyond any reach, so their words are not counted. */
const LONGEST_COUNTED = 120;
const FAR = 99;

export const placeAt = (offset: number): Hit => ({ start: offset, end: offset });

export const startingWithin = <T extends Hit>(hits: readonly T[], { start, end }: Hit): T[] =>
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
    /** Which of the statement's sentences it is in. */
    readonly sentence = 0,
  ) {}

  words(...concepts: Concept[]): Hit[] {
    return concepts
      .flatMap((concept) => startingWithin(this.statement.hits(concept), this))
      .sort((a, b) => a.start - b.start);
  }

  has(...concepts: Concept[]): boolean {
    return concepts.some((concept) => this.statement.means(this, concept));
  }

  tokens<K extends Token["kind"]>(kind: K): TokenOf<K>[] {
    return startingWithin(this.statement.allTokens, this).filter((token): token is TokenOf<K> => token.kind === kind);
  }

  /** The item numbers that it cites. */
  get positions(): string[] {
    return this.tokens("item").flatMap(({ positions }) => positions);
  }

  get wordCount(): number {
    return this.statement.wordsBetween(placeAt(this.start), placeAt(this.end));
  }
}

/** One numbered note, or a whole annotation that has no numbers. */
export class Statement {
  readonly allTokens: readonly Token[];
  readonly whole: Clause;
  readonly hasWords: boolean;
  /** The text with its signs and look-alike letters unified. Offsets are the same in both. */
  readonly plain: string;
  private readonly found = new Map<Concept, Hit[]>();
  private cut: Clause[] | undefined;

  constructor(
    readonly annotation: Annotation,
    readonly text: string,
    readonly units: Units,
    /** Its number in a block of notes. */
    readonly number?: number,
  ) {
    this.plain = unifySigns(text);
    this.allTokens = scan(text, units);
    this.whole = new Clause(this, 0, text.length);
    this.hasWords = ANY_WORD.test(text);
  }

  get isNumbered(): boolean {
    return this.number !== undefined;
  }

  /** It is a row of a parts list. */
  get isRow(): boolean {
    return this.annotation.kind === "item";
  }

  /** A row is one clause: the commas of "PIN, TAPER, #7" part no thoughts. */
  get clauses(): readonly Clause[] {
    this.cut ??= this.isRow
      ? [this.whole]
      : textToClauseSpans(this).map(({ start, end, sentence }) => new Clause(this, start, end, sentence));
    return this.cut;
  }

  hits(concept: Concept): readonly Hit[] {
    if (!this.hasWords) return [];
    const hits = this.found.get(concept) ?? findWords(this.plain, concept);
    this.found.set(concept, hits);
    return hits;
  }

  /** Whether a word of that meaning begins within the place. One compound may have several: "Kegelstift". */
  means(place: Hit, concept: Concept): boolean {
    const hits = this.hits(concept);
    return (hits[firstIndex(hits, (hit) => hit.start >= place.start)]?.start ?? place.end) < place.end;
  }

  textAt({ start, end }: Hit): string {
    return this.text.slice(start, end);
  }

  wordsBetween(from: Hit, to: Hit): number {
    const [start, end] = from.start <= to.start ? [from.end, to.start] : [to.end, from.start];
    return end - start > LONGEST_COUNTED ? FAR : countWords(this.text.slice(start, end));
  }

  /** The nearest word of such a meaning before a place, if it is within reach and no comma parts them. */
  wordBefore(place: Hit, concepts: Concept | Concept[], reach: number = Reach.adjacent): Hit | undefined {
    for (const concept of listOf(concepts)) {
      const hits = this.hits(concept);
      const hit = hits[firstIndex(hits, (one) => one.end > place.start) - 1];
      if (hit && this.areJoined(hit, place, reach)) return hit;
    }
    return undefined;
  }

  wordAfter(place: Hit, concepts: Concept | Concept[], reach: number = Reach.adjacent): Hit | undefined {
    for (const concept of listOf(concepts)) {
      const hits = this.hits(concept);
      const hit = hits[firstIndex(hits, (one) => one.start >= place.end)];
      if (hit && this.areJoined(place, hit, reach)) return hit;
    }
    return undefined;
  }

  wordBeside(place: Hit, concepts: Concept | Concept[], reach: number = Reach.adjacent): Hit | undefined {
    return this.wordBefore(place, concepts, reach) ?? this.wordAfter(place, concepts, reach);
  }

  private areJoined(first: Hit, second: Hit, reach: number): boolean {
    return this.wordsBetween(first, second) <= reach && !PAUSE.test(this.text.slice(first.end, second.start));
  }
}
