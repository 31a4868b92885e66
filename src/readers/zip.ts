import { type UnzipFileFilter, unzipSync } from "fflate";
import { whereIs } from "../common/drawing.js";
import { InputError } from "../common/errors.js";
import { MAX_BYTES, tooLarge } from "../common/limits.js";
import { t } from "../common/text.js";
import { decodeText } from "./decode.js";
import { type Keeps, parseXml, type XmlElement, xmlRecords } from "./xml/parse.js";

export const damagedPart = (name: string): InputError =>
  new InputError(
    t(
      "a part of the archive is missing or broken: the file is damaged",
      "частини архіву бракує або її зіпсовано: файл пошкоджено",
    ),
    { where: whereIs({ part: name }) },
  );

/** Writers differ in letter case and in the slash. */
const folded = (name: string): string => name.toLowerCase().replaceAll("\\", "/").replace(/^\//, "");

const inPart = (error: unknown, name: string): unknown =>
  error instanceof InputError ? new InputError(error.text, { where: whereIs({ part: name }) }) : error;

/** A zip archive whose members are unpacked on demand, never beyond the sizes that they declare. */
export class Zip {
  /** The members' names as stored, by their folded ones. */
  private readonly stored = new Map<string, string>();

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    this.unpack(({ name, originalSize }) => {
      this.stored.set(folded(name), name);
      total += originalSize;
      return false;
    });
    if (total > MAX_BYTES) throw tooLarge();
  }

  private unpack(filter: UnzipFileFilter): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch {
      throw new InputError(
        t(
          "the file is no whole zip archive: it is damaged or cut short",
          "файл не є цілим zip-архівом: його пошкоджено або обірвано",
        ),
      );
    }
  }

  get names(): Iterable<string> {
    return this.stored.values();
  }

  has(name: string): boolean {
    return this.stored.has(folded(name));
  }

  requiredBytes(name: string): Uint8Array {
    const stored = this.stored.get(folded(name));
    const member = stored && this.unpack((file) => file.name === stored)[stored];
    if (!member) throw damagedPart(name);
    return member;
  }

  text(name: string): string | undefined {
    return this.has(name) ? decodeText(this.requiredBytes(name)).text : undefined;
  }

  xml(name: string, keeps?: Keeps): XmlElement | undefined {
    try {
      const text = this.text(name);
      return text === undefined ? undefined : parseXml(text, keeps);
    } catch (error) {
      throw inPart(error, name);
    }
  }

  /** The elements of one name in a member that must be there, one at a time. */
  *records(name: string, element: string): Generator<XmlElement> {
    try {
      yield* xmlRecords(decodeText(this.requiredBytes(name)).text, element);
    } catch (error) {
      throw inPart(error, name);
    }
  }

  /** A member without which the file means nothing. */
  requiredXml(name: string): XmlElement {
    const element = this.xml(name);
    if (element) return element;
    throw damagedPart(name);
  }
}
