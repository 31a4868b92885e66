import { groupBy } from "../../common/collections.js";
import type { LocateOptions, Place, Pointer } from "../../common/drawing.js";
import { TEXT_KEY } from "../members.js";
import { SourceText } from "../source-text.js";
import { type Keeps, localName, parseXml, type XmlElement } from "./parse.js";
import { ATTRIBUTE } from "./scanner.js";

export interface Span {
  start: number;
  end: number;
}

export interface AttributeSpan extends Span {
  name: string;
  nameStart: number;
}

interface OpeningTag {
  name: string;
  attributes: AttributeSpan[];
  attributesEnd: number;
  end: number;
}

/** An element as JSON would hold it: attributes and children alike are members, and repeated ones a list. */
export function plainData(element: XmlElement): unknown {
  const text = element.text.trim();
  if (element.attributes.length === 0 && element.children.length === 0) return text;
  const data: Record<string, unknown> = {};
  const add = (name: string, value: unknown) => {
    if (name === "__proto__") return;
    const earlier = Object.hasOwn(data, name) ? data[name] : undefined;
    if (Array.isArray(earlier)) earlier.push(value);
    else data[name] = earlier === undefined ? value : [earlier, value];
  };
  for (const [name, value] of element.attributes) add(name, value);
  for (const one of element.children) add(one.name, plainData(one));
  if (text) data[TEXT_KEY] = text;
  return data;
}

/** An XML text that can say where each member of its plain data stands. */
export class XmlDocument {
  readonly source: SourceText;
  readonly root: XmlElement;
  private readonly openingTags = new Map<XmlElement, OpeningTag>();
  private readonly childrenByName = new Map<XmlElement, Map<string, XmlElement[]>>();

  constructor(text: string, keeps?: Keeps) {
    this.source = new SourceText(text);
    this.root = parseXml(text, keeps);
  }

  openingTag(element: XmlElement): OpeningTag {
    const tag = this.openingTags.get(element) ?? this.readOpeningTag(element);
    this.openingTags.set(element, tag);
    return tag;
  }

  /** Attributes' offsets are seldom needed, so the opening tag is read again for them. */
  private readOpeningTag(element: XmlElement): OpeningTag {
    const { text } = this.source;
    const name = /^[^\s/>]*/.exec(text.slice(element.start + 1, element.start + 500))?.[0] ?? "";
    const attributes: AttributeSpan[] = [];
    let at = element.start + 1 + name.length;
    for (;;) {
      ATTRIBUTE.lastIndex = at;
      const [whole, key] = ATTRIBUTE.exec(text) ?? [];
      if (!whole || !key) return { name, attributes, attributesEnd: at, end: text.indexOf(">", at) + 1 };
      const end = at + whole.length;
      attributes.push({
        name: localName(key),
        nameStart: at + whole.search(/\S/),
        start: at + whole.search(/["']/) + 1,
        end: end - 1,
      });
      at = end;
    }
  }

  /** What stands between an element's tags, without the blanks around it. */
  content(element: XmlElement): Span {
    const { text } = this.source;
    const start = this.openingTag(element).end;
    if (start >= element.end) return { start, end: start };
    const inner = text.slice(start, text.lastIndexOf("</", element.end - 1));
    const from = start + (inner.trim() ? inner.length - inner.trimStart().length : 0);
    return { start: from, end: from + inner.trim().length };
  }

  private named(parent: XmlElement, name: string): XmlElement[] {
    const groups = this.childrenByName.get(parent) ?? groupBy(parent.children, (one) => one.name);
    this.childrenByName.set(parent, groups);
    return groups.get(name) ?? [];
  }

  find(pointer: Pointer): { element: XmlElement; attribute?: AttributeSpan } {
    let element = this.root;
    for (const [index, key] of pointer.entries()) {
      if (typeof key === "number" || key === TEXT_KEY) continue;
      const next = pointer[index + 1];
      const found = this.named(element, key)[typeof next === "number" ? next : 0];
      if (!found) return { element, attribute: this.openingTag(element).attributes.find((one) => one.name === key) };
      element = found;
    }
    return { element };
  }

  readonly locate = (pointer: Pointer, { key, fragment }: LocateOptions = {}): Place => {
    const { element, attribute } = this.find(pointer);
    if (attribute && key) return this.source.place(attribute.nameStart, attribute.nameStart + attribute.name.length);
    const holdsText = !key && element.children.length === 0 && element.text.trim() !== "";
    const span =
      attribute ?? (holdsText ? this.content(element) : { start: element.start, end: this.openingTag(element).end });
    return this.source.place(span.start, span.end, fragment);
  };
}
