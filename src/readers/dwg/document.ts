// A DWG file's objects, as acad-ts reads them.
import { type CadDocument, type DwgFileHeader, DwgReader } from "@node-projects/acad-ts";
import { InputError } from "../../common/errors.js";
import { decodeDeclared } from "../dxf/bytes.js";
import { corrected } from "./corrections.js";
import { checkHeader, damaged } from "./integrity.js";

/** Whether entities of that type print text, or hold those that do. Add-ons name their types in the same words. */
export const isAnnotationType = (type: string): boolean =>
  /TEXT$|NOTE|LEADER$|^ATTRIB$|INSERT$|^BLOCK_HEADER$|DIMENSION(?:$|_)|SURFSYM|ROUGH|PARTLIST|_TABLE$/i.test(type);

class CheckedReader extends DwgReader {
  constructor(private readonly bytes: Uint8Array) {
    super(new Uint8Array(bytes).buffer);
    this.configuration.keepUnknownEntities = true;
    this.configuration.readSummaryInfo = false;
  }

  override readFileHeader(): DwgFileHeader {
    const header = super.readFileHeader();
    checkHeader(header, this.bytes);
    return header;
  }

  decode(text: Uint8Array): string {
    return decodeDeclared(text, this._encoding);
  }
}

export function documentOf(bytes: Uint8Array, withGeometry: boolean): { document: CadDocument; unread: string[] } {
  const reader = new CheckedReader(bytes);
  const unread: string[] = [];
  try {
    const document = corrected({ withGeometry, unread, decode: (text) => reader.decode(text) }, () => reader.read());
    return { document, unread: unread.filter(isAnnotationType) };
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}
