import { type Change, soleOccurrence } from "../change.js";
import type { TextEdit } from "../source-text.js";
import { type Span, XmlDocument } from "./document.js";
import type { XmlElement } from "./parse.js";

const escapeText = (value: string): string => value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const escapeQuoted = (value: string, quote: string): string =>
  escapeText(value).replaceAll(quote, quote === '"' ? "&quot;" : "&apos;");
const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

const commentsIn = ({ source }: XmlDocument, { start, end }: Span): string =>
  source.text
    .slice(start, end)
    .match(/<!--[\s\S]*?-->/g)
    ?.join("") ?? "";

/** Puts text inside an element that has no child elements, opening it up if it closes itself. */
function fill(document: XmlDocument, element: XmlElement, text: string): TextEdit {
  const tag = document.openingTag(element);
  if (tag.end >= element.end) return { start: tag.attributesEnd, end: tag.end, text: `>${text}</${tag.name}>` };
  const span = document.content(element);
  return { ...span, text: text + commentsIn(document, span) };
}

function addChild(document: XmlDocument, parent: XmlElement, markup: (prefix: string) => string): TextEdit {
  const last = parent.children.at(-1);
  const prefix = /^[^:]*:/.exec(document.openingTag(last ?? parent).name)?.[0] ?? "";
  if (!last) return fill(document, parent, markup(prefix));
  const comment = /^[ \t]*<!--.*?-->/.exec(document.source.text.slice(last.end, parent.end))?.[0] ?? "";
  return insertion(last.end + comment.length, (document.source.breakBefore(last.start) ?? "") + markup(prefix));
}

function addAttribute(document: XmlDocument, element: XmlElement, name: string, value: string): TextEdit {
  const { attributes, attributesEnd } = document.openingTag(element);
  const last = attributes.at(-1);
  const quote = (last && document.source.text[last.end]) ?? '"';
  const gap = (last && document.source.breakBefore(last.nameStart)) ?? " ";
  return insertion(attributesEnd, `${gap}${name}=${quote}${escapeQuoted(value, quote)}${quote}`);
}

/** The span of a fragment in raw XML, where any of its characters may be spelt as a reference. */
function spanOf(raw: string, fragment: string): Span | undefined {
  const spellings = raw.match(/&#x?[\da-f]+;|[\s\S]/gi) ?? [];
  const decoded = spellings.map((one) => (one.length > 1 ? String.fromCharCode(Number(`0${one.slice(2, -1)}`)) : one));
  const at = soleOccurrence(decoded.join(""), fragment);
  const offsetOf = (index: number) => spellings.slice(0, index).join("").length;
  return at === undefined ? undefined : { start: offsetOf(at), end: offsetOf(at + fragment.length) };
}

function editFor(document: XmlDocument, change: Change): TextEdit | undefined {
  const { element, attribute } = document.find(change.pointer);
  const { text } = document.source;
  const escaped = attribute ? escapeQuoted(change.value, text[attribute.end] ?? '"') : escapeText(change.value);
  switch (change.kind) {
    case "replace": {
      if (attribute) return { start: attribute.start, end: attribute.end, text: escaped };
      if (element.attributes.length === 0 && element.children.length === 0) return fill(document, element, escaped);
      const { name } = document.openingTag(element);
      return {
        start: element.start,
        end: element.end,
        text: `<${name}>${escaped}${commentsIn(document, element)}</${name}>`,
      };
    }
    case "reword": {
      const { start, end } = attribute ?? document.content(element);
      const span = spanOf(text.slice(start, end), change.fragment);
      return span && { start: start + span.start, end: start + span.end, text: escaped };
    }
    case "insert": {
      if (attribute) return undefined;
      const [key = "", ...inner] = change.keys;
      const usesAttributes =
        element.children.length === 0 && (element.attributes.length > 0 || element.text.trim() !== "");
      if (inner.length === 0 && usesAttributes) return addAttribute(document, element, key, change.value);
      return addChild(document, element, (prefix) =>
        change.keys.reduceRight((content, name) => `<${prefix}${name}>${content}</${prefix}${name}>`, escaped),
      );
    }
    case "append": {
      const list = /s$/i.test(element.name) ? element : document.root;
      const name = (list === element ? element.children.at(-1) : element)?.name ?? "annotation";
      return addChild(document, list, (prefix) => `<${prefix}${name}>${escaped}</${prefix}${name}>`);
    }
  }
}

export function xmlEdits(text: string, changes: readonly Change[]): (TextEdit | undefined)[] {
  const document = new XmlDocument(text);
  return changes.map((change) => editFor(document, change));
}

export const spellInXml = (code: number): string => `&#${code};`;
