import { type UnzipFileFilter, unzipSync } from "fflate";
import { whereIs } from "../common/drawing.js";
import { InputError } from "../common/errors.js";
import { MAX_BYTES, tooLarge } from "../common/limits.js";
import { t } from "../common/text.js";
import { decodeText } from "./decode.js";
import { parseXml, type XmlElement } from "./xml/parse.js";

export const damagedPart = (name: string): InputError =>
  new InputError(
    t(
      "a part of the archive is missing or broken: the file is damaged",
      "частини архіву бракує або її зіпсовано: файл пошкоджено",
    ),
    { where: whereIs({ part: name }) },
  );

/** A zip archive whose members are unpacked on demand, never beyond the sizes that they declare. */
export class Zip {
  readonly names = new Set<string>();

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    this.unpack(({ name, originalSize }) => {
      this.names.add(name);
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

  has(name: string): boolean {
    return this.names.has(name);
  }

  requiredBytes(name: string): Uint8Array {
    const member = this.unpack((file) => file.name === name)[name];
    if (!member) throw damagedPart(name);
    return member;
  }

  text(name: string): string | undefined {
    return this.has(name) ? decodeText(this.requiredBytes(name)).text : undefined;
  }

  xml(name: string): XmlElement | undefined {
    try {
      const text = this.text(name);
      return text === undefined ? undefined : parseXml(text);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.text, { where: whereIs({ part: name }) }) : error;
    }
  }

  /** A member without which the file means nothing. */
  requiredXml(name: string): XmlElement {
    const element = this.xml(name);
    if (element) return element;
    throw damagedPart(name);
  }
}
