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
const PLAIN_SECTIONS = [0, 1];
const [SENTINEL_SIZE, EMPTY_CHUNK] = [16, 2];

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

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Checks the bytes from `start` to `end` by the two that follow them. */
export function checkCrc(bytes: Uint8Array, start: number, end: number, isLittleEndian = true): void {
  if (start < 0 || end + 2 > bytes.length) throw damaged();
  const [first = 0, second = 0] = [bytes[end], bytes[end + 1]];
  const stored = isLittleEndian ? first | (second << 8) : (first << 8) | second;
  if (CRC8StreamHandler.getCRCValue(CRC_SEED, bytes, start, end - start) !== stored) throw damaged();
}

/** The map from handles to objects is a row of chunks, each led by its size. An empty one ends it. */
export function checkObjectMap(map: Uint8Array): void {
  for (let start = 0, size = 0; size !== EMPTY_CHUNK; start += size + 2) {
    size = viewOf(map).getUint16(start);
    checkCrc(map, start, start + size, false);
  }
}

/** Before 2004 there are no pages. The variables and the classes each have a sentinel, a size and a check. */
function checkPlainSections({ records }: DwgFileHeaderAC15, file: Uint8Array): void {
  for (const number of PLAIN_SECTIONS) {
    const start = (records.get(number)?.seeker ?? file.length) + SENTINEL_SIZE;
    checkCrc(file, start, start + 4 + viewOf(file).getUint32(start, true));
  }
}

export function checkHeader(header: DwgFileHeader, file: Uint8Array): void {
  if (declaredLength(header) > file.length) throw damaged();
  if (header instanceof DwgFileHeaderAC18) checkPagedSections(header);
  else if (header instanceof DwgFileHeaderAC15) checkPlainSections(header, file);
}

function checkPagedSections(header: DwgFileHeaderAC18): void {
  if (header.securityType & ENCRYPTED_DATA) throw underPassword();
  for (const { localSections } of header.descriptors.values())
    if (localSections.reduce((sum, page) => sum + page.decompressedSize, 0) > MAX_BYTES) throw tooLarge();
}

/** Checks the compressed page whose data begins at `start`. */
export function checkPage(file: Uint8Array, start: number): void {
  const view = viewOf(file);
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
