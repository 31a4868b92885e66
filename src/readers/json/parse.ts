import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { InputError } from "../../common/errors.js";
import { MAX_DEPTH, MAX_TEXT, tooDeep, tooLong } from "../../common/limits.js";
import { type Text, t } from "../../common/text.js";
import type { LocateOptions, Place, Pointer } from "../drawing.js";
import { duplicateKey } from "../members.js";
import { positionAt, SourceText } from "../source-text.js";

const [QUOTE, BACKSLASH, COLON, SLASH] = [34, 92, 58, 47];

function stringEnd(text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  while (end > 0 && text.charCodeAt(end - 1) === BACKSLASH) {
    let backslashes = 1;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) break;
    end = text.indexOf('"', end + 1);
  }
  if (end < 0) return text.length;
  if (end - start - 1 > MAX_TEXT) {
    const unescaped =
      end - start > 6 * MAX_TEXT + 1 ? undefined : text.slice(start + 1, end).replace(/\\(?:u.{4}|.)/g, "_");
    if (!unescaped || unescaped.length > MAX_TEXT) throw tooLong(positionAt(text, start));
  }
  return end;
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] !== "/" && text[start + 1] !== "*") return start;
  const closing = text[start + 1] === "*" ? /\*\/|$/g : /[\r\n]|$/g;
  closing.lastIndex = start + 2;
  closing.test(text);
  return closing.lastIndex - 1;
}

/** Counts the keys, and refuses what is past the limits before anything is built from it. */
function survey(text: string): number {
  let keys = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = stringEnd(text, at);
    else if (code === COLON) keys++;
    else if (code === SLASH) at = commentEnd(text, at);
    else if ((code | 32) === 125) depth = Math.max(0, depth - 1);
    else if ((code | 32) === 123 && ++depth > MAX_DEPTH) throw tooDeep(positionAt(text, at));
  }
  return keys;
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item);
  else for (const key in value) keys += 1 + countKeys((value as Record<string, unknown>)[key]);
  return keys;
}

const CUT_SHORT = t(
  "the file ends before the JSON does: it is cut short",
  "файл закінчується раніше за JSON: його обірвано",
);
const CAUSES: Readonly<Record<string, Text>> = {
  CommaExpected: t("a comma is missing", "бракує коми"),
  ColonExpected: t("a colon is missing", "бракує двокрапки"),
  ValueExpected: t("a value is missing", "бракує значення"),
  PropertyNameExpected: t(
    'a key in "quotes" is expected (a number with a decimal comma needs quotes too)',
    "очікується ключ у лапках (число з десятковою комою теж береться в лапки)",
  ),
  EndOfFileExpected: t("there is more after the end of the data", "після кінця даних є ще текст"),
  UnexpectedEndOfString: t("a text lacks its closing quote", "тексту бракує закривної лапки"),
  InvalidEscapeCharacter: t("a backslash in a text must be doubled", "зворотну скісну риску в тексті треба подвоїти"),
  InvalidSymbol: t('a text or key must stand in "double quotes"', "текст або ключ має стояти в подвійних лапках"),
};

/** A JSON text, comments and trailing commas allowed. The slower parser with offsets runs only when it is needed. */
export class JsonDocument {
  readonly source: SourceText;
  readonly data: unknown;
  private tree: Node | undefined;

  constructor(text: string) {
    this.source = new SourceText(text);
    const keys = survey(text);
    try {
      this.data = JSON.parse(text);
      // JSON.parse drops a repeated key without a word.
      if (countKeys(this.data) === keys) return;
    } catch {
      // The tolerant parser below either reads the text or says what is wrong with it.
    }
    this.data = this.valueOf(this.root());
  }

  private root(): Node {
    if (this.tree) return this.tree;
    const { text } = this.source;
    const errors: ParseError[] = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (first || !tree) {
      const offset = first?.offset ?? 0;
      const name = first ? printParseErrorCode(first.error) : "";
      const atEnd = offset + (first?.length ?? 0) >= text.trimEnd().length && name !== "EndOfFileExpected";
      const cause = CAUSES[name] ?? t("this sign is not expected here", "цей знак тут не очікується");
      const broken = t(`broken JSON: ${cause.en}`, `пошкоджений JSON: ${cause.uk}`);
      throw new InputError(
        atEnd && /^\s*[[{]/.test(text) && !/[}\]]/.test(text[offset] ?? "") ? CUT_SHORT : broken,
        positionAt(text, offset),
      );
    }
    this.tree = tree;
    return tree;
  }

  private valueOf(node: Node): unknown {
    if (node.type === "array") return node.children?.map((child) => this.valueOf(child));
    if (node.type !== "object") return node.value;
    const object: Record<string, unknown> = Object.create(null);
    for (const { children: [key, value] = [] } of node.children ?? []) {
      if (!key || !value) continue;
      if (key.value in object) throw duplicateKey(key.value, this.source.place(key.offset));
      object[key.value] = this.valueOf(value);
    }
    return object;
  }

  /** The node at the pointer, or the nearest one above it. */
  node(pointer: Pointer): Node {
    return findNodeAtLocation(this.root(), [...pointer]) ?? this.node(pointer.slice(0, -1));
  }

  readonly locate = (pointer: Pointer, { key, fragment }: LocateOptions = {}): Place => {
    const value = this.node(pointer);
    const node = key && value.parent?.type === "property" ? (value.parent.children?.[0] ?? value) : value;
    return this.source.place(node.offset, node.offset + node.length, fragment);
  };
}
