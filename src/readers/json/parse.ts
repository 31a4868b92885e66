import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { LocateOptions, Place, Pointer } from "../../common/drawing.js";
import { InputError } from "../../common/errors.js";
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
