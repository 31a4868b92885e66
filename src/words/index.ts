import { memoise } from "../common/collections.js";
import { chineseWordPattern, HAN } from "./chinese.js";
import type { Concept, WordTable } from "./concepts.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { ru } from "./ru.js";
import { uk } from "./uk.js";
import { zh } from "./zh.js";

export type { Concept };

const LANGUAGES: readonly WordTable[] = [en, uk, ru, de, zh];

const LETTER = "[a-zäöüßа-яёіїєґ]";

// Spellings that keyboards without the letter produce.
const TYPED_AS: Readonly<Record<string, string>> = {
  і: "[іi]",
  е: "[её]",
  ä: "(?:ä|ae)",
  ö: "(?:ö|oe)",
  ü: "(?:ü|ue)",
  ß: "(?:ß|ss)",
  "'": "['’ʼ`]?",
  " ": String.raw`[\s-]{1,3}`,
  "-": String.raw`[\s-]?`,
  ".": String.raw`\.? ?`,
  "*": `${LETTER}{0,24}`,
};

/** The source of a case-insensitive pattern for any whole word of that meaning, in any language. */
export const wordPattern: (concept: Concept) => string = memoise((concept) => {
  const words = LANGUAGES.flatMap((table) => table[concept as Concept].split(/,\s*/)).filter(Boolean);
  words.sort((a, b) => b.length - a.length);
  const spaced = words
    .filter((word) => !HAN.test(word))
    .map((word) => word.replace(/./g, (one) => TYPED_AS[one] ?? one));
  const chinese = words.filter((word) => HAN.test(word)).map((word) => chineseWordPattern(word, words));
  const whole = spaced.length > 0 ? [`(?<!${LETTER})(?:${spaced.join("|")})(?!${LETTER})`] : [];
  return `(?:${[...whole, ...chinese].join("|")})`;
});

const anywhere = memoise((concept) => new RegExp(wordPattern(concept as Concept), "gi"));
const alone = memoise((concept) => new RegExp(`^${wordPattern(concept as Concept)}$`, "i"));

export interface Hit {
  start: number;
  end: number;
}

export function findWords(text: string, concept: Concept): Hit[] {
  const pattern = anywhere(concept);
  const hits: Hit[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    hits.push({ start: match.index, end: pattern.lastIndex });
  }
  return hits;
}

export const mentions = (text: string, concept: Concept): boolean => text.search(anywhere(concept)) >= 0;

/** Whether a heading or a label is that word and nothing else, its numbering and units aside. */
export function isLabel(text: string, concept: Concept): boolean {
  if (text.length > 60) return false;
  const bare = text
    .replace(/^\s*\d{1,2}[a-z]?[.)]\s|\(.*\)|\[.*\]|,.*/g, "")
    .replace(/-\s*\n\s*/g, "")
    .replace(/[\s_.:]+/g, " ")
    .replace(/ ?\/ ?/g, "/");
  return alone(concept).test(bare.trim());
}
