// The checks that a DWG carries against damage. The library makes none of them, and would read a changed figure as drawn.
import {
  CRC8StreamHandler,
  DwgCheckSumCalculator,
  type DwgFileHeader,
  DwgFileHeaderAC15,
  DwgFileHeaderAC18,
  DwgFileHeaderAC21,
} from "@node-projects/acad-ts";
import { InputError } from "../../common/errors.js";
import { MAX_BYTES, tooLarge } from "../../common/limits.js";
import { t } from "../../common/text.js";
import { exportInstead } from "../unsupported.js";

const CRC_SEED = 0xc0c1;
/** The pages that map a file of 2004 and later have a plain header of five numbers, the last of them a checksum. */
const MAP_PAGE = { types: [0x41630e3b, 0x4163003b], headerSize: 20 };
/** The others have eight numbers under a mask, the last of them the data's checksum. */
const DATA_PAGE = { mask: 0x4164536b, headerSize: 32 };
const SECOND_HEADER_SIZE = 0x6c;
const ENCRYPTED_DATA = 1;

export const damaged = (): InputError =>
  new InputError(
    t(
      "the DWG file is damaged or cut short. Copy it again, or repair it with RECOVER in your CAD program.",
      "файл DWG пошкоджено або обірвано. Скопіюйте його ще раз або відновіть командою RECOVER у САПР.",
    ),
  );

const underPassword = (): InputError =>
  exportInstead(
    t("a DWG file with a password", "файл DWG із паролем"),
    t("Save it without the password, or as DXF.", "Збережіть його без пароля або як DXF."),
  );

/** How long the file says that it is, at the least. */
function declaredLength(header: DwgFileHeader): number {
  if (header instanceof DwgFileHeaderAC21 && header.compressedMetadata) return header.compressedMetadata.fileSize;
  if (header instanceof DwgFileHeaderAC18) return header.secondHeaderAddr + SECOND_HEADER_SIZE;
  const sections = header instanceof DwgFileHeaderAC15 ? [...header.records.values()] : [];
  return sections.reduce((most, { seeker, size }) => Math.max(most, seeker + size), 0);
}

export function checkHeader(header: DwgFileHeader, length: number): void {
  if (declaredLength(header) > length) throw damaged();
  if (!(header instanceof DwgFileHeaderAC18)) return;
  if (header.securityType & ENCRYPTED_DATA) throw underPassword();
  for (const { localSections } of header.descriptors.values())
    if (localSections.reduce((sum, page) => sum + page.decompressedSize, 0) > MAX_BYTES) throw tooLarge();
}

/** Checks the compressed page whose data begins at `start`. */
export function checkPage(file: Uint8Array, start: number): void {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const wordAt = (back: number) => view.getUint32(start - back, true);
  const checksum = (seed: number, size: number) =>
    size > file.length - start ? undefined : DwgCheckSumCalculator.calculate(seed, file, start, size);
  if (MAP_PAGE.types.includes(wordAt(MAP_PAGE.headerSize))) {
    const header = file.slice(start - MAP_PAGE.headerSize, start).fill(0, -4);
    const seed = DwgCheckSumCalculator.calculate(0, header, 0, header.length);
    if (checksum(seed, wordAt(12)) !== wordAt(4)) throw damaged();
  } else {
    const unmasked = (back: number) => (wordAt(back) ^ DATA_PAGE.mask ^ (start - DATA_PAGE.headerSize)) >>> 0;
    if (checksum(0, unmasked(24)) !== unmasked(4)) throw damaged();
  }
}

/** Checks the object that lies from `start` to `end`, by the two bytes that follow it. */
export function checkObject(objects: Uint8Array, start: number, end: number): void {
  if (start < 0 || end + 2 > objects.length) throw damaged();
  const stored = (objects[end] ?? 0) | ((objects[end + 1] ?? 0) << 8);
  if (CRC8StreamHandler.getCRCValue(CRC_SEED, objects, start, end - start) !== stored) throw damaged();
}
