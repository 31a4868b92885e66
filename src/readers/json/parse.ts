import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { LocateOptions, Place, Pointer } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
import { MAX_TEXT, tooLong } from "../../common/limits.js";
import { type Text, t } from "../../common/text.js";
import { duplicateKey } from "../members.js";
import { positionAt, SourceText } from "../source-text.js";
import { membersAt, type Span, survey } from "./scan.js";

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

function broken(text: string, name: string, offset: number, length: number): InputError {
  const atEnd = offset + length >= text.trimEnd().length && name !== "EndOfFileExpected";
  const isCut = atEnd && /^\s*[[{]/.test(text) && !/[}\]]/.test(text[offset] ?? "");
  const cause = CAUSES[name] ?? t("this sign is not expected here", "цей знак тут не очікується");
  return new InputError(
    isCut ? CUT_SHORT : t(`broken JSON: ${cause.en}`, `пошкоджений JSON: ${cause.uk}`),
    positionAt(text, offset),
  );
}

function treeOf(text: string): Node {
  // The parser builds a run of blanks one sign at a time, at 32 bytes each.
  const blanks = text.length > MAX_TEXT ? text.search(new RegExp(`(?<![ \\t])[ \\t]{${MAX_TEXT + 1}}`)) : -1;
  if (blanks >= 0) throw tooLong(positionAt(text, blanks));
  const options = { allowTrailingComma: true };
  // `parseTree` would go on past the first error, and keep them all.
  const onError = (error: number, offset: number, length: number) => {
    throw broken(text, printParseErrorCode(error), offset, length);
  };
  visit(text, { onError }, options);
  const tree = parseTree(text, [], options);
  if (!tree) throw broken(text, "", 0, 0);
  return tree;
}

/** A JSON text, comments and trailing commas allowed. The slower, tolerant parser runs only where JSON.parse will not do. */
export class JsonDocument {
  readonly source: SourceText;
  readonly data: unknown;
  private membersByOffset: Map<number, Map<string | number, Span>> | undefined;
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
    this.tree ??= treeOf(this.source.text);
    return this.tree;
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

  private members(opening: number): Map<string | number, Span> {
    this.membersByOffset ??= new Map();
    const members = this.membersByOffset.get(opening) ?? membersAt(this.source.text, opening);
    this.membersByOffset.set(opening, members);
    return members;
  }

  /** The place of the value at the pointer, or of the nearest one above it. */
  readonly locate = (pointer: Pointer, { key, fragment }: LocateOptions = {}): Place => {
    let span: Span = this.members(-1).get(0) ?? { start: 0, end: 0 };
    for (const name of pointer) {
      const member = /[[{]/.test(this.source.text[span.start] ?? "") ? this.members(span.start).get(name) : undefined;
      if (!member) break;
      span = member;
    }
    const { start, end } = (key && span.key) || span;
    return this.source.place(start, end, fragment);
  };
}
