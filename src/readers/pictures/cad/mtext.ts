// Turns an MTEXT's control codes into paragraphs of words, each with its lettering.

import { decodeSymbols, inFont } from "../../../callouts/cad-codes.js";
import { radians } from "./curves.js";
import { fontNamed, type Lettering, OVERLINE, SQUARE_LETTERS, STRIKE, UNDERLINE } from "./fonts.js";
import { DRAWN_SIGNS } from "./signs.js";

export interface Word {
  text: string;
  lettering: Lettering;
  /** Set for a stack, whose upper part is `text`. */
  stack?: { lower: string; hasBar: boolean };
  /** Where a smaller word stands in its line: 0 at the bottom, 1 at the top. */
  lift?: number;
  /** A tab's width, once its place in the line is known. */
  advance?: number;
}

export interface Paragraph {
  words: Word[];
  /** 0 at the left, 1 at the right. Absent where the text's attachment decides. */
  alignment?: number;
  /** In the drawing's units: the left margin, the first line's offset from it, and the tab stops. */
  margin: number;
  indent: number;
  tabs: number[];
}

const TOKENS = /\\([SfFp])([^;]{0,400});|\\([ACcHQTW])(-?[\d.]*(?:e-?\d+)?x?);?|\\([\s\S])|[{}\n]|[^\\{}\n]+/g;
const WORDS = new RegExp(`[^ \\t${SQUARE_LETTERS}${DRAWN_SIGNS}]+|[^]`, "g");
const RULES: Readonly<Record<string, number>> = { l: UNDERLINE, o: OVERLINE, k: STRIKE };
const ALIGNMENTS: Readonly<Record<string, number>> = { l: 0, j: 0, d: 0, c: 0.5, r: 1 };

export function wordsOf(text: string, lettering: Lettering, lift?: number): Word[] {
  const shown = inFont(text, lettering.font.name);
  return (shown.match(WORDS) ?? []).map((word) => ({ text: word, lettering, lift }));
}

/** `2.5` sets a size, and `0.7x` scales it. */
function resized(size: number, value: string): number {
  const figure = Number.parseFloat(value);
  if (!(figure > 0)) return size;
  return value.endsWith("x") ? size * figure : figure;
}

function withFont(lettering: Lettering, value: string): Lettering {
  const [names = "", ...options] = value.split("|");
  const [name = "", bigFont] = names.split(",");
  const font = name ? fontNamed(name, bigFont) : lettering.font;
  return { ...lettering, font, isBold: options.includes("b1"), isItalic: options.includes("i1") };
}

class Parser {
  private paragraph: Paragraph = { words: [], margin: 0, indent: 0, tabs: [] };
  readonly paragraphs = [this.paragraph];
  private readonly outer: Lettering[] = [];
  private lift: number | undefined;

  private readonly height: number;
  /** What a paragraph's lengths count in: the drawing's units, or the text's height from the first `\px` on. */
  private unit = 1;

  constructor(private lettering: Lettering) {
    this.height = lettering.height;
  }

  private write(text: string): void {
    for (const word of wordsOf(text, this.lettering, this.lift)) this.paragraph.words.push(word);
  }

  private breakLine(): void {
    this.paragraph = { ...this.paragraph, words: [] };
    this.paragraphs.push(this.paragraph);
  }

  private stack(value: string): void {
    const [, upper = "", bar, lower = ""] = /^((?:\\.|[^^/#])*)([/^#])?([\s\S]*)$/.exec(value) ?? [];
    const plain = (part: string) => part.replace(/\\(.)/g, "$1");
    // The space after a caret only keeps it from being read as a control code.
    const stack = { lower: plain(bar === "^" ? lower.replace(/^ /, "") : lower), hasBar: bar !== "^" };
    if (bar) this.paragraph.words.push({ text: plain(upper), stack, lettering: this.lettering, lift: this.lift });
    else this.write(plain(upper));
  }

  private setParagraph(value: string): void {
    if (value.startsWith("x")) this.unit = this.height;
    const length = (figure: string) => (Number(figure) || 0) * this.unit;
    const [settings = "", tabs] = value.split("t");
    for (const [, key, setting = ""] of settings.matchAll(/(?:^x?|,)([ilq])([^,]*)/g)) {
      if (key === "q") this.paragraph.alignment = ALIGNMENTS[setting];
      else this.paragraph[key === "i" ? "indent" : "margin"] = length(setting);
    }
    if (tabs !== undefined) this.paragraph.tabs = (tabs.match(/[\d.]+/g) ?? []).map(length);
  }

  private command(code: string, value: string): void {
    const { lettering } = this;
    if (code === "S") this.stack(value);
    else if (code === "p") this.setParagraph(value);
    else if (code === "A") this.lift = Math.min(2, Number(value) || 0) / 2;
    else if (code === "f" || code === "F") this.lettering = withFont(lettering, value);
    else if (code === "H") this.lettering = { ...lettering, height: resized(lettering.height, value) };
    else if (code === "W") this.lettering = { ...lettering, stretch: resized(lettering.stretch, value) };
    else if (code === "Q") this.lettering = { ...lettering, slant: radians(Number(value) || 0) };
  }

  private escape(sign: string): void {
    const rule = RULES[sign.toLowerCase()];
    if (rule !== undefined) {
      const others = this.lettering.rules.filter((one) => one !== rule);
      this.lettering = { ...this.lettering, rules: sign in RULES ? others : [...others, rule] };
    } else if ("PNX".includes(sign)) this.breakLine();
    else if (sign === "~") this.write("\u00a0");
    else this.write("\\{}".includes(sign) ? sign : `\\${sign}`);
  }

  read([token, longCode, longValue, code = longCode, value = longValue, escaped]: RegExpMatchArray): void {
    if (code) this.command(code, value ?? "");
    else if (escaped) this.escape(escaped);
    else if (token === "{") this.outer.push(this.lettering);
    else if (token === "}") this.lettering = this.outer.pop() ?? this.lettering;
    else if (token === "\n") this.breakLine();
    else this.write(token);
  }
}

export function parseMtext(raw: string, lettering: Lettering): Paragraph[] {
  const parser = new Parser(lettering);
  for (const token of decodeSymbols(raw.replaceAll("^I", "\t")).matchAll(TOKENS)) parser.read(token);
  return parser.paragraphs;
}
