// XML's syntax, one tag at a time. fast-xml-parser accepts cut-short files and second roots, and needs over 512 MB
// for one text of 30 MB, which a QIF mesh can be.
import { InputError, Refusal } from "../../common/errors.js";
import { MAX_DEPTH, MAX_TEXT, tooDeep, tooLong } from "../../common/limits.js";
import { clip, type Text, t } from "../../common/text.js";
import { duplicateKey } from "../members.js";
import { positionAt } from "../source-text.js";

const NAME = /[^\s<>/=&"'!?]+/y;
export const ATTRIBUTE = /\s+([^\s<>/=&"']+)\s*=\s*("[^"<]*"|'[^'<]*')/y;
const TAG_END = /\s*\/?>/y;
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;

const matchEnd = (pattern: RegExp, text: string, at: number): number => {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
};

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** Hears a document's parts in their order. Names keep their prefixes; texts come decoded. */
export interface XmlListener {
  open(name: string, start: number): void;
  attribute(name: string, value: string): void;
  text(text: string): void;
  close(end: number): void;
}

const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

export class XmlScanner {
  private at = 0;
  private readonly open: string[] = [];
  private root: string | undefined;

  constructor(
    private readonly text: string,
    private readonly listener: XmlListener,
  ) {}

  private broken(cause: Text, at: number): InputError {
    if (at >= 0 && this.text.includes(">", at)) {
      return new InputError(t(`broken XML: ${cause.en}`, `пошкоджений XML: ${cause.uk}`), positionAt(this.text, at));
    }
    return this.cutShort();
  }

  private cutShort(): InputError {
    const name = clip(this.open.at(-1) ?? this.root ?? "drawing");
    const cause = t(
      `the file ends before </${name}>: it is cut short`,
      `файл закінчується раніше за </${name}>: його обірвано`,
    );
    return new InputError(cause, positionAt(this.text, this.text.length));
  }

  /** A QIF model keeps its meshes as long lists of numbers, which are no texts. */
  private get isQif(): boolean {
    return this.root?.endsWith("QIFDocument") === true;
  }

  private checkLength(start: number, end: number): void {
    if (end - start > MAX_TEXT && !this.isQif && this.text.slice(start, end).trim().length > MAX_TEXT) {
      throw tooLong(positionAt(this.text, start));
    }
  }

  private decoded(start: number, end: number): string {
    this.checkLength(start, end);
    const whole = this.text.slice(start, end);
    const raw = whole.length > MAX_TEXT ? whole.trim() : whole;
    if (raw.length > MAX_TEXT) return raw;
    if (!raw.includes("&")) return withLineFeeds(raw);
    return withLineFeeds(raw).replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{1,30});/gi, (reference, name: string) => {
      const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : Number.NaN;
      const sign = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
      if (sign !== undefined) return sign;
      const cause = t(
        `the reference ${reference} is not defined; type the sign itself`,
        `посилання ${reference} не визначене; введіть сам знак`,
      );
      throw this.broken(cause, this.text.indexOf(reference, start));
    });
  }

  private declaration(at: number): number {
    const { text } = this;
    const pair = SKIPPED.find(([opening]) => text.startsWith(opening, at));
    if (pair) {
      const end = text.indexOf(pair[1], at + pair[0].length);
      if (end < 0) throw this.cutShort();
      if (pair[1] === "]]>" && this.open.length > 0) {
        this.checkLength(at + pair[0].length, end);
        this.listener.text(withLineFeeds(text.slice(at + pair[0].length, end)));
      }
      return end + pair[1].length;
    }
    const end = matchEnd(/<!DOCTYPE[^[>]*>/iy, text, at);
    if (end >= 0) return end;
    const cause = t(
      "a DOCTYPE that declares entities is never loaded; write the values out",
      "DOCTYPE з оголошеннями сутностей не завантажується; запишіть значення явно",
    );
    throw new Refusal(cause, this.broken(cause, at).place);
  }

  private closingTag(at: number): number {
    const name = this.open.at(-1);
    const end = name && this.text.startsWith(name, at + 2) ? matchEnd(/\s*>/y, this.text, at + 2 + name.length) : -1;
    if (end < 0) {
      throw this.broken(
        name
          ? t(`</${clip(name)}> is expected here`, `тут очікується </${clip(name)}>`)
          : t("this tag closes nothing", "цей тег нічого не закриває"),
        at,
      );
    }
    this.open.pop();
    this.listener.close(end);
    return end;
  }

  private openingTag(start: number): number {
    const { text } = this;
    let at = matchEnd(NAME, text, start + 1);
    if (at < 0) throw this.broken(t('"<" in a text must be written &lt;', "«<» у тексті записують як &lt;"), start);
    const name = text.slice(start + 1, at);
    if (this.root !== undefined && this.open.length === 0)
      throw this.broken(t("there is a second root element", "є другий кореневий елемент"), start);
    this.root ??= name;
    this.listener.open(name, start);
    let seen: Set<string> | undefined;
    while (text[at] !== ">") {
      ATTRIBUTE.lastIndex = at;
      const [, key, quoted = ""] = ATTRIBUTE.exec(text) ?? [];
      if (key === undefined) break;
      seen ??= new Set();
      if (seen.has(key)) throw duplicateKey(key, positionAt(text, at + 1));
      seen.add(key);
      at = ATTRIBUTE.lastIndex;
      this.listener.attribute(key, this.decoded(at - quoted.length + 1, at - 1));
    }
    const end = matchEnd(TAG_END, text, at);
    if (end < 0)
      throw this.broken(
        t(
          `an attribute of <${clip(name)}> must be written name="value"`,
          `атрибут <${clip(name)}> записують як name="value"`,
        ),
        at,
      );
    if (this.open.length >= MAX_DEPTH) throw tooDeep(positionAt(text, start));
    if (text[end - 2] === "/") this.listener.close(end);
    else this.open.push(name);
    return end;
  }

  /** Reads up to the end of the next tag. False at the end of a whole document. */
  step(): boolean {
    const { text, at } = this;
    const start = text.indexOf("<", at);
    if (this.open.length > 0) {
      if (start < 0) throw this.cutShort();
      if (start > at) this.listener.text(this.decoded(at, start));
    } else if (text.slice(at, start < 0 ? undefined : start).trim() !== "") {
      throw new InputError(
        t("broken XML: there is text outside the root element", "пошкоджений XML: є текст поза кореневим елементом"),
        positionAt(text, at),
      );
    }
    if (start < 0) {
      if (this.root === undefined) throw this.cutShort();
      return false;
    }
    const next = text[start + 1];
    if (next === "/") this.at = this.closingTag(start);
    else this.at = next === "!" || next === "?" ? this.declaration(start) : this.openingTag(start);
    return true;
  }
}
