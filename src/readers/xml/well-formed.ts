// fast-xml-parser accepts cut-short files and second roots, and has no limits, so a text passes here first.
import { InputError } from "../../common/errors.js";
import { MAX_DEPTH, MAX_TEXT, tooDeep, tooLong } from "../../common/limits.js";
import { clip, type Text, t } from "../../common/text.js";
import { duplicateKey } from "../members.js";
import { positionAt } from "../source-text.js";

const NAME = /[^\s<>/=&"'!?]+/y;
export const ATTRIBUTE = /\s+([^\s<>/=&"']+)\s*=\s*(?:"[^"<]*"|'[^'<]*')/y;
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

class Scanner {
  private readonly open: string[] = [];
  private root: string | undefined;

  constructor(private readonly text: string) {}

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

  private checkLength(start: number, end: number): void {
    // A QIF model keeps its meshes as long lists of numbers, which are no texts.
    if (
      end - start > MAX_TEXT &&
      !this.root?.endsWith("QIFDocument") &&
      this.text.slice(start, end).trim().length > MAX_TEXT
    ) {
      throw tooLong(positionAt(this.text, start));
    }
  }

  private declaration(at: number): number {
    const { text } = this;
    const pair = SKIPPED.find(([opening]) => text.startsWith(opening, at));
    if (pair) {
      const end = text.indexOf(pair[1], at + pair[0].length);
      if (end < 0) throw this.cutShort();
      if (pair[1] === "]]>") this.checkLength(at + pair[0].length, end);
      return end + pair[1].length;
    }
    const end = matchEnd(/<!DOCTYPE[^[>]*>/iy, text, at);
    if (end >= 0) return end;
    throw this.broken(
      t(
        "a DOCTYPE that declares entities is never loaded; write the values out",
        "DOCTYPE з оголошеннями сутностей не завантажується; запишіть значення явно",
      ),
      at,
    );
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
    let seen: Set<string> | undefined;
    while (text[at] !== ">") {
      ATTRIBUTE.lastIndex = at;
      const key = ATTRIBUTE.exec(text)?.[1];
      if (key === undefined) break;
      seen ??= new Set();
      if (seen.has(key)) throw duplicateKey(key, positionAt(text, at + 1));
      seen.add(key);
      this.checkLength(at + key.length + 4, ATTRIBUTE.lastIndex);
      at = ATTRIBUTE.lastIndex;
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
    if (text[end - 2] !== "/") this.open.push(name);
    return end;
  }

  run(): void {
    const { text } = this;
    for (let at = 0; at < text.length; ) {
      const found = text.indexOf("<", at);
      const start = found < 0 ? text.length : found;
      if (this.open.length === 0 && text.slice(at, start).trim() !== "") {
        throw new InputError(
          t("broken XML: there is text outside the root element", "пошкоджений XML: є текст поза кореневим елементом"),
          positionAt(text, at),
        );
      }
      this.checkLength(at, start);
      if (found < 0) break;
      const next = text[start + 1];
      at =
        next === "/"
          ? this.closingTag(start)
          : next === "!" || next === "?"
            ? this.declaration(start)
            : this.openingTag(start);
    }
    if (this.open.length > 0 || this.root === undefined) throw this.cutShort();
  }
}

export const checkWellFormed = (text: string): void => new Scanner(text).run();
