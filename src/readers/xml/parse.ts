import { XMLParser } from "fast-xml-parser";
import { InputError } from "../../common/errors.js";
import { MAX_DEPTH } from "../../common/limits.js";
import { clip, t } from "../../common/text.js";
import { positionAt } from "../source-text.js";
import { checkWellFormed } from "./well-formed.js";

/** An element with namespace prefixes dropped and references decoded. */
export interface XmlElement {
  name: string;
  attributes: [name: string, value: string][];
  children: XmlElement[];
  /** Its own text, untrimmed. */
  text: string;
  start: number;
  end: number;
}

type Parsed = Record<string | symbol, unknown>;

// The prefix keeps names such as `prototype`, which the parser refuses, and `__proto__` harmless.
const PREFIX = "_";
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: "#cdata",
  jPath: false,
  maxNestedTags: MAX_DEPTH + 1,
  transformTagName: (name) =>
    name.startsWith(PREFIX) && !name.startsWith("__") ? name : PREFIX + name.replace(/^_+/, ""),
});
const METADATA = XMLParser.getMetaDataSymbol() as symbol;

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function decodeReferences(raw: string, source: string, offset: number): string {
  if (!raw.includes("&")) return raw;
  return raw.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{1,30});/gi, (reference, name: string) => {
    const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : Number.NaN;
    const sign = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (sign !== undefined) return sign;
    const cause = t(
      `broken XML: the reference ${reference} is not defined; type the sign itself`,
      `пошкоджений XML: посилання ${reference} не визначене; введіть сам знак`,
    );
    throw new InputError(cause, positionAt(source, Math.max(offset, source.indexOf(reference, offset))));
  });
}

function tagOf(node: Parsed): string {
  for (const key in node) if (key !== ":@") return key;
  return "";
}

function toElement(node: Parsed, tag: string, source: string): XmlElement {
  const { startIndex = 0, endIndex = startIndex } = node[METADATA] as { startIndex?: number; endIndex?: number };
  const element: XmlElement = {
    name: localName(tag.slice(1)),
    attributes: [],
    children: [],
    text: "",
    start: startIndex,
    end: endIndex,
  };
  const attributes = node[":@"] as Record<string, string> | undefined;
  for (const key in attributes) {
    if (/^@(?:xmlns|xsi:|xml:)/.test(key)) continue;
    element.attributes.push([localName(key.slice(1)), decodeReferences(attributes[key] ?? "", source, startIndex)]);
  }
  for (const child of node[tag] as Parsed[]) {
    const childTag = tagOf(child);
    if (childTag === "#text") element.text += decodeReferences(String(child[childTag]), source, startIndex);
    else if (childTag === "#cdata")
      element.text += (child[childTag] as Parsed[]).map((part) => part["#text"] ?? "").join("");
    else element.children.push(toElement(child, childTag, source));
  }
  return element;
}

export function parseXml(text: string): XmlElement {
  checkWellFormed(text);
  let nodes: Parsed[];
  try {
    nodes = parser.parse(text);
  } catch (error) {
    const cause = clip(error instanceof Error ? error.message : String(error));
    throw new InputError(t(`broken XML: ${cause}`, `пошкоджений XML: ${cause}`));
  }
  const root = nodes.find((node) => tagOf(node).startsWith(PREFIX));
  if (!root)
    throw new InputError(t("broken XML: there is no root element", "пошкоджений XML: немає кореневого елемента"));
  return toElement(root, tagOf(root), text);
}

export const attribute = (element: XmlElement | undefined, name: string): string | undefined =>
  element?.attributes.find(([key]) => key === name)?.[1];

/** The first element down a path of names. */
export const child = (element: XmlElement | undefined, ...path: string[]): XmlElement | undefined =>
  path.reduce((parent, name) => parent?.children.find((one) => one.name === name), element);

export const childText = (element: XmlElement | undefined, ...path: string[]): string | undefined =>
  child(element, ...path)?.text.trim() || undefined;

export function descendants(
  element: XmlElement | undefined,
  wanted: (name: string) => boolean,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const one of element?.children ?? []) {
    if (wanted(one.name)) found.push(one);
    else descendants(one, wanted, found);
  }
  return found;
}
