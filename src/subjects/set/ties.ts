// Which assemblies of a run list a part. Names are looked up, so the time grows only with the number of rows.
import { scan } from "../../callouts/scan.js";
import { addTo, once } from "../../common/collections.js";
import { foldText } from "../../words/fold.js";
import { findWords } from "../../words/index.js";
import type { Digest } from "../digest.js";

/** A shorter number could be a size or a steel's grade. */
const SHORTEST_NUMBER = 4;
/** A drawing's number may hold this many groups, apart by spaces. */
const MOST_GROUPS = 3;
/** A name that so many assemblies of one folder list ties nothing. */
const MOST_ASSEMBLIES = 20;
/** `CP-200.01.003`: a row that has one names a drawing, whatever its title. */
const DRAWING_NUMBER = once(() => /\d{2}[.-]\d+[.-]\d{2}|\p{L}[.-]?\d{2,}[.-]\d{2}/u);
/** `P-7`, `100-203`, and not a name such as `齿轮3`. */
const PART_NUMBER = once(() => /^\p{Lu}{0,4}[.-]?\d/u);

const squeezed = (text: string): string => foldText(text).replace(/[^\p{L}\d]/gu, "");
/** Chinese names are spaced out to fill their cells. */
const GAP_IN_NAME = once(() => /(?<=\p{Script=Han})\s+(?=\p{Script=Han})/gu);
const wordsOf = (text: string): string[] =>
  foldText(text)
    .replace(GAP_IN_NAME(), "")
    .match(/[\p{L}\d]+/gu) ?? [];
/** In a title block the words stand in either order: "Output shaft", "Shaft, output". */
const titleKey = (text: string): string => `title ${wordsOf(text).sort().join(" ")}`;
const numberKey = (text: string): string => `number ${squeezed(text)}`;

/** The row without the standards that it cites. */
const ownWords = (row: string): string =>
  scan(row, "mm").reduce((rest, { kind, text }) => (kind === "standard" ? rest.replace(text, " ") : rest), row);

function numberKeys(words: readonly string[]): string[] {
  const keys: string[] = [];
  for (const start of words.keys()) {
    for (let end = start + 1; end <= Math.min(start + MOST_GROUPS, words.length); end++)
      keys.push(`number ${words.slice(start, end).join("")}`);
  }
  return keys;
}

/**
 * The name stands after the part's number, and before the material, figures and remarks:
 * "P-7 Shaft 2 Steel 45" is "Shaft 2" or "Shaft", and "Shaft seal" is neither.
 */
function titleKeys(row: string): string[] {
  const named = row.slice(0, findWords(row, "materialName").find(({ start }) => start > 0)?.start);
  const words = named
    .split(" ")
    .filter((word, index) => word && !(index === 0 ? PART_NUMBER() : DRAWING_NUMBER()).test(word));
  const ends = [...words.keys()].filter((index) => index > 0 && /[\d(（]/.test(words[index] ?? ""));
  return [...ends, words.length].map((end) => titleKey(words.slice(0, end).join(" ")));
}

/** A path's folders, the nearest first. */
function foldersOf(path: string): string[] {
  const names = path.split(/[\\/]/).slice(0, -1);
  return [...names.map((_, index) => `${names.slice(0, names.length - index).join("/")}/`), ""];
}

export interface Tie {
  assemblies: readonly Digest[];
  /** Parts of different products share titles, so those assemblies need not all be this part's. */
  isUncertain: boolean;
}

const hasNumber = ({ number = "" }: Digest): boolean => /\d/.test(number) && squeezed(number).length >= SHORTEST_NUMBER;

const NUMBERED = "numbered ";

export class PartsIndex {
  /** By name and folder. */
  private readonly listers = new Map<string, Digest[]>();

  constructor(assemblies: readonly Digest[], parts: readonly Digest[]) {
    const sought = new Set(parts.flatMap(({ number = "", title = "" }) => [numberKey(number), titleKey(title)]));
    for (const assembly of assemblies) {
      const keys = new Set(assembly.rows.flatMap((row) => this.keysOf(row, sought)));
      for (const folder of foldersOf(assembly.path))
        for (const key of keys) addTo(this.listers, `${key}\n${folder}`, assembly);
    }
  }

  private keysOf(row: string, sought: ReadonlySet<string>): string[] {
    const text = ownWords(row);
    const isSought = (key: string) => sought.has(key);
    const prefix = DRAWING_NUMBER().test(text) ? NUMBERED : "";
    const titles = titleKeys(text).filter(isSought);
    return [...numberKeys(text.split(" ").map(squeezed)).filter(isSought), ...titles.map((key) => prefix + key)];
  }

  /** Those in the part's own folder, or else in the nearest one above it that has any. */
  private nearest(keys: readonly string[], { path }: Digest): Digest[] {
    for (const folder of foldersOf(path)) {
      const found = keys.map((key) => this.listers.get(`${key}\n${folder}`) ?? []);
      if (found.some(({ length }) => length > 0)) return found.flatMap((some) => some.slice(0, MOST_ASSEMBLIES + 1));
    }
    return [];
  }

  tieOf(part: Digest): Tie {
    const byNumber = hasNumber(part) ? this.nearest([numberKey(part.number ?? "")], part) : [];
    if (byNumber.length > 0 || !squeezed(part.title ?? "")) return { assemblies: byNumber, isUncertain: false };
    const key = titleKey(part.title ?? "");
    // A row with this title and another number is another part.
    const byTitle = this.nearest(hasNumber(part) ? [key] : [key, NUMBERED + key], part);
    return { assemblies: byTitle.length > MOST_ASSEMBLIES ? [] : byTitle, isUncertain: true };
  }
}
