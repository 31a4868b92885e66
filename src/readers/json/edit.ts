import type { Node } from "jsonc-parser";
import { type Change, soleOccurrence } from "../change.js";
import type { TextEdit } from "../source-text.js";
import { JsonDocument } from "./parse.js";

const endOf = (node: Node): number => node.offset + node.length;

const literal = (value: string, asText: boolean): string =>
  !asText && /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(value) ? value : JSON.stringify(value);

/** Adds an entry after the last one, laid out as that one is, and leaves a comment on its own line. */
function addEntry(document: JsonDocument, parent: Node, entry: string): TextEdit {
  const last = parent.children?.at(-1);
  if (!last) return { start: parent.offset + 1, end: parent.offset + 1, text: entry };
  const { source } = document;
  const lineBreak = source.breakBefore(last.offset);
  const end = endOf(last);
  if (!lineBreak) return { start: end, end, text: `${source.text[last.offset - 1] === " " ? ", " : ","}${entry}` };
  const [tail = "", comma] =
    /^([ \t]*,)?(?:[ \t]*(?:\/\/[^\r\n]*|\/\*.*?\*\/))*/.exec(source.text.slice(end, endOf(parent))) ?? [];
  return {
    start: end,
    end: end + tail.length,
    text: comma ? `${tail}${lineBreak}${entry},` : `,${tail}${lineBreak}${entry}`,
  };
}

/** The comments within a value that is about to be replaced, each with the blanks that end it. */
function commentsIn({ source }: JsonDocument, node: Node): string {
  const tokens = node.children
    ? source.text.slice(node.offset, endOf(node)).match(/"(?:[^"\\]|\\.)*"|\/\/.*\s*|\/\*[\s\S]*?\*\/\s*/g)
    : undefined;
  return tokens?.filter((token) => !token.startsWith('"')).join("") ?? "";
}

function editFor(document: JsonDocument, change: Change): TextEdit | undefined {
  const node = document.node(change.pointer);
  const whole = (text: string): TextEdit => ({
    start: node.offset,
    end: endOf(node),
    text: commentsIn(document, node) + text,
  });
  switch (change.kind) {
    case "replace":
      if (node.type === "array")
        return whole(
          `[${change.value
            .split(", ")
            .map((item) => JSON.stringify(item))
            .join(", ")}]`,
        );
      return whole(literal(change.value, node.type === "string" && node.value !== ""));
    case "reword": {
      if (node.type !== "string") return undefined;
      // The fragment may be spelt with escapes, so offsets are counted in decoded characters.
      const at = soleOccurrence(node.value, change.fragment);
      if (at === undefined) return undefined;
      const spellings = document.source.text.slice(node.offset + 1, endOf(node) - 1).match(/\\u.{4}|\\.|[\s\S]/g) ?? [];
      const offsetOf = (index: number) => node.offset + 1 + spellings.slice(0, index).join("").length;
      return {
        start: offsetOf(at),
        end: offsetOf(at + change.fragment.length),
        text: JSON.stringify(change.value).slice(1, -1),
      };
    }
    case "insert": {
      const [key, ...inner] = change.keys;
      const entry = `"${key}": ${inner.reduceRight((value, name) => `{ "${name}": ${value} }`, literal(change.value, false))}`;
      if (node.type === "object") return addEntry(document, node, entry);
      const designation =
        node.type === "string" && node.value.trim() ? `"designation": ${JSON.stringify(node.value)}, ` : "";
      return whole(`{ ${designation}${entry} }`);
    }
    case "append":
      return node.type === "array" ? addEntry(document, node, JSON.stringify(change.value)) : undefined;
  }
}

export function jsonEdits(text: string, changes: readonly Change[]): (TextEdit | undefined)[] {
  const document = new JsonDocument(text);
  return changes.map((change) => editFor(document, change));
}

export const spellInJson = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
