import { checkCount } from "../../common/limits.js";
import { positionAt } from "../source-text.js";
import { type XmlListener, XmlScanner } from "./scanner.js";

/** An element with namespace prefixes dropped and references decoded. */
export interface XmlElement {
  name: string;
  attributes: [name: string, value: string][];
  children: XmlElement[];
  /** Its own text, untrimmed but for the blanks after its children. */
  text: string;
  start: number;
  end: number;
}

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Whether a finished element stays in the tree. One that does not counts towards no limit. */
export type Keeps = (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;

const newElement = (name: string, start: number): XmlElement => ({
  name,
  attributes: [],
  children: [],
  text: "",
  start,
  end: start,
});

class TreeBuilder implements XmlListener {
  /** The innermost open element, and the root once the document has ended. */
  current = newElement("", 0);
  private readonly ancestors: XmlElement[] = [];
  private readonly heldBefore: number[] = [];
  private held = 0;

  constructor(
    private readonly source: string,
    private readonly keeps?: Keeps,
  ) {}

  private readonly place = () => positionAt(this.source, this.current.start);

  private count(): void {
    checkCount("xmlNodes", ++this.held, this.place);
  }

  open(name: string, start: number): void {
    if (this.held > 0) this.ancestors.push(this.current);
    this.heldBefore.push(this.held);
    this.current = newElement(localName(name), start);
    this.count();
  }

  attribute(name: string, value: string): void {
    this.count();
    if (!/^(?:xmlns|xsi:|xml:)/.test(name)) this.current.attributes.push([localName(name), value]);
  }

  text(text: string): void {
    const { current } = this;
    const followsChild = current.end > current.start;
    if (followsChild && text.trim() === "") return;
    if (current.text) this.count();
    current.text += text;
  }

  close(end: number): void {
    const element = this.current;
    const before = this.heldBefore.pop() ?? 0;
    element.end = end;
    const parent = this.ancestors.at(-1);
    if (!parent) return;
    parent.end = end;
    if (this.keeps?.(element, this.ancestors) === false) this.held = before;
    else parent.children.push(element);
    this.ancestors.pop();
    this.current = parent;
  }
}

export function parseXml(text: string, keeps?: Keeps): XmlElement {
  const builder = new TreeBuilder(text, keeps);
  const scanner = new XmlScanner(text, builder);
  while (scanner.step());
  return builder.current;
}

/** The elements of that name one at a time, for a document that is too large to be held whole. */
export function* xmlRecords(text: string, name: string): Generator<XmlElement> {
  const finished: XmlElement[] = [];
  const keeps: Keeps = (element, ancestors) => {
    if (element.name === name) finished.push(element);
    return ancestors.some((one) => one.name === name);
  };
  const scanner = new XmlScanner(text, new TreeBuilder(text, keeps));
  while (scanner.step()) if (finished.length > 0) yield* finished.splice(0);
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
