import { isRecord } from "../common/collections.js";
import type { Drawing, Pointer } from "../common/drawing.js";
import { InputError } from "../common/errors.js";
import { foldKey, isAbsent } from "../common/keys.js";
import { plainNumber, type Units } from "../common/numbers.js";
import { clip, type Text, t } from "../common/text.js";
import { TYPED_UNITS } from "../words/notation.js";

/** Where an XML element's own text is kept beside its attributes. */
export const TEXT_KEY = "#text";

const UNIT_NAMES: readonly (readonly [RegExp, Units])[] = [
  [TYPED_UNITS.mm, "mm"],
  [TYPED_UNITS.in, "in"],
];

export const unitsNamed = (name: string): Units | undefined =>
  UNIT_NAMES.find(([names]) => names.test(foldKey(name)))?.[1];

/** A value of a drawing file with its place. Members are found by name in any letter case and spelling. */
export class Member {
  constructor(
    readonly value: unknown,
    readonly pointer: Pointer,
    private readonly locate: Drawing["locate"],
  ) {}

  private child(value: unknown, key: string | number): Member {
    return new Member(value, this.pointer.concat(key), this.locate);
  }

  error(cause: Text): InputError {
    return new InputError(cause, this.locate(this.pointer));
  }

  expected(what: Text): InputError {
    const name = clip(this.pointer.filter((key) => key !== TEXT_KEY).join("."));
    return this.error(t(`"${name}" must be ${what.en}`, `«${name}»: очікується ${what.uk}`));
  }

  /** The member of that name, even one that holds nothing. */
  find(name: string): Member | undefined {
    if (!isRecord(this.value)) return undefined;
    const wanted = foldKey(name);
    let found: Member | undefined;
    for (const key in this.value) {
      if (foldKey(key) !== wanted) continue;
      if (found) throw duplicateKey(key, this.locate([...this.pointer, key], { key: true }));
      found = this.child(this.value[key], key);
    }
    return found;
  }

  get(name: string): Member | undefined {
    const member = this.find(name);
    return isAbsent(member?.value) ? undefined : member;
  }

  /** The entries of a list. XML wraps them in `singular` elements, and has no list for just one. */
  items(singular: string): Member[] {
    const entries = Array.isArray(this.value) ? this.value.map((value, index) => this.child(value, index)) : [this];
    const items: Member[] = [];
    for (const entry of entries) {
      const inner = entry.find(singular);
      if (inner) for (const item of inner.items(singular)) items.push(item);
      else if (!isAbsent(entry.value)) items.push(entry);
    }
    return items;
  }

  text(): string {
    const value = this.get(TEXT_KEY)?.value ?? this.value;
    if (typeof value === "string") return value.trim();
    if (typeof value === "number") return plainNumber(value);
    throw this.expected(t("one text", "один текст"));
  }

  number(): number {
    const value = typeof this.value === "number" ? this.value : Number(this.text().replace(",", "."));
    if (!Number.isFinite(value)) throw this.expected(t("a number", "число"));
    return value;
  }

  units(): Units {
    const units = unitsNamed(this.text());
    if (!units) throw this.expected(t('"mm" or "in"', "«mm» або «in»"));
    return units;
  }
}

export const duplicateKey = (key: string, place: { line: number; column: number }): InputError =>
  new InputError(
    t(
      `duplicate key "${clip(key)}": it is not clear which value holds`,
      `ключ «${clip(key)}» повторюється: неясно, яке значення чинне`,
    ),
    place,
  );
