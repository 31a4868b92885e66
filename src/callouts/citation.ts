// A standard as a text cites it: with its part and its year.
import { once } from "../common/collections.js";
import { wordPattern } from "../words/index.js";
import { unifySigns } from "./cursor.js";
import { scan, type Token, type TokenOf } from "./scan.js";

export interface Citation {
  /** In Latin letters, without part or year: `ISO 286`, `GOST 2.307`. */
  standard: string;
  part?: string;
  /** As printed: two digits or four. */
  year?: string;
  /** As printed, and where it ends in the text. */
  text: string;
  end: number;
}

// Figures that go on into a size, as in "DIN 1-10x50", are neither.
const WHOLE = String.raw`(?!\d|[.,]\d| ?[x×*\p{Script=Cyrillic}] ?\d)`;
const YEAR = once(() => new RegExp(String.raw`^ ?[-:] ?(?<year>(?:19|20)?\d\d)${WHOLE}`, "iu"));
const partAndYearSource = (partWord: string) =>
  String.raw`^(?:(?:-|,? ${partWord} ?)(?<part>\d{1,3})${WHOLE})?(?: ?[-:(] ?(?<year>(?:19|20)\d\d)${WHOLE}(?:(?<=\(\d{4})\))?)?`;
/** These number their parts after a hyphen. The others put the year there. */
const HAS_PARTS = /^(?:ISO|DIN|EN) /;
const LONGEST_TAIL = 20;

let partAndYear: RegExp | undefined;

function citationAt({ standard, start, text: name }: TokenOf<"standard">, text: string): Citation {
  const number = standard.slice(standard.lastIndexOf(" ") + 1).replace(/^\D+/, "");
  const numberEnd = start + unifySigns(name).indexOf(number) + number.length;
  const tail = unifySigns(text.slice(numberEnd, numberEnd + LONGEST_TAIL));
  partAndYear ??= new RegExp(partAndYearSource(wordPattern("standardPart")), "iu");
  const match = (HAS_PARTS.test(standard) ? partAndYear : YEAR()).exec(tail);
  const end = numberEnd + (match?.[0].length ?? 0);
  return { standard, part: match?.groups?.part, year: match?.groups?.year, text: text.slice(start, end), end };
}

export const citationsIn = (text: string, tokens: readonly Token[] = scan(text, "mm")): Citation[] =>
  tokens.flatMap((token) => (token.kind === "standard" ? citationAt(token, text) : []));

/** One spelling, with whatever part and year are cited: `ISO 286-1:1988`, `GOST 9465-79`. */
export function datedName({ standard, part, year }: Citation): string {
  const name = part ? `${standard}-${part}` : standard;
  return year ? `${name}${HAS_PARTS.test(standard) ? ":" : "-"}${year}` : name;
}

/** Whether a citation is of that standard, and of its part and year where those are named. */
export const isCitationOf = (cited: Citation, named: Citation): boolean =>
  (cited.standard === named.standard || cited.standard.startsWith(`${named.standard}.`)) &&
  (named.part === undefined || named.part === cited.part) &&
  (named.year === undefined || named.year.slice(-2) === cited.year?.slice(-2));
