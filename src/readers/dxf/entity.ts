import { InputError } from "../../common/errors.js";
import type { Point } from "../../common/spatial.js";
import { t } from "../../common/text.js";

/** One group. A text DXF gives the range of its value's bytes; a binary DXF or a DWG may give the value itself. */
export interface Tag {
  code: number;
  start: number;
  end: number;
  number: number | undefined;
  text?: string;
  line: number;
}

/** Turns a file's tags into their values. */
export interface TagValues {
  /** The text of one tag, or of the chunks of one long text. */
  decode(chunks: readonly Tag[]): string;
  figure(tag: Tag): number;
}

/** A record of DXF groups: an entity, a table's entry or an object. */
export class Entity {
  /** An INSERT's attributes, or a POLYLINE's vertices. */
  children: Entity[] | undefined;

  constructor(
    readonly type: string,
    readonly line: number,
    readonly tags: Tag[],
    readonly values: TagValues,
  ) {}

  tag(code: number): Tag | undefined {
    return this.tags.find((tag) => tag.code === code);
  }

  /** A part of the entity, such as one cell of a table. */
  slice(start: number, end?: number): Entity {
    return new Entity(this.type, this.line, this.tags.slice(start, end), this.values);
  }

  textOf(tag: Tag | undefined): string {
    return tag ? this.values.decode([tag]) : "";
  }

  numberOf(tag: Tag | undefined): number | undefined {
    if (!tag) return undefined;
    const value = tag.number ?? this.values.figure(tag);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      t(`broken DXF: group ${tag.code} needs a number`, `пошкоджений DXF: група ${tag.code} потребує числа`),
      { line: tag.line, column: 1 },
    );
  }

  text(code: number): string {
    return this.textOf(this.tag(code));
  }

  /** A name in the one case in which DXF compares names. */
  name(code: number): string {
    return this.text(code).trim().toUpperCase();
  }

  number(code: number): number | undefined {
    return this.numberOf(this.tag(code));
  }

  get handle(): string {
    return this.text(5).trim();
  }

  /** Radians. */
  get rotation(): number {
    return ((this.number(50) ?? 0) * Math.PI) / 180;
  }

  point(code: number): Point | undefined {
    const x = this.number(code);
    return x === undefined ? undefined : { x, y: this.number(code + 10) ?? 0 };
  }

  /** Every point under one code, in order. */
  points(code: number): Point[] {
    return this.tags.flatMap((tag, index) =>
      tag.code === code ? [{ x: this.numberOf(tag) ?? 0, y: this.numberOf(this.tags[index + 1]) ?? 0 }] : [],
    );
  }
}
