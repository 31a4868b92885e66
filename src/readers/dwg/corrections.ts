// Changes to acad-ts, whose version is pinned. They act only while drawlint reads, since a program may share the library.
import {
  ACadVersion,
  type CadEntityTemplate,
  DimensionStyle,
  DwgHandleReader,
  DwgLZ77AC18Decompressor,
  DwgObjectReader,
  DwgStreamReaderBase,
  type DxfClass,
  Insert,
  Layer,
  LineType,
  ObjectType,
  ProxyEntity,
  ProxyGeometryReader,
  TextStyle,
  UnknownEntity,
} from "@node-projects/acad-ts";
import { MAX_BYTES, tooLarge } from "../../common/limits.js";
import { decodeAs } from "../decode.js";
import { checkCrc, checkObjectMap, checkPage } from "./integrity.js";

/** One file's reading. */
export interface Reading {
  withGeometry: boolean;
  /** For the texts of a file before 2007, which are not in Unicode. */
  decode(bytes: Uint8Array): string;
  /** The types of the objects that could not be read, as DXF names them. */
  unread: string[];
}

/** The private members of DwgObjectReader that are used here. */
interface ObjectReader {
  _version: ACadVersion;
  _classes: Map<number, DxfClass>;
  _memoryStream: Uint8Array;
  _crcReader: DwgStreamReaderBase;
  _size: number;
  _getEntityType(offset: number): number;
  _readObject(type: number): CadEntityTemplate | null;
  _readInsert(): CadEntityTemplate;
}

const NEVER_READ = /^(?:SOLID3D|REGION|BODY|MESH|POINT)$/;
const ONLY_DRAWN = /^(?:ARC|CIRCLE|ELLIPSE|SPLINE|HATCH|SOLID|FACE3D|POLYLINE_(?!2D)\w+)$/;
/** The library reads a little past a section's end, where it has nothing to read. */
const OVERRUN = 1024;

let current: Reading | undefined;
let objectStart = 0;

/** A DWG stores attributes where they stand, and the library would move them by their insert once more. */
function keepAttributesInPlace(): void {
  const { applyAttributeTransform } = Insert.prototype;
  Insert.prototype.applyAttributeTransform = function (attribute) {
    if (!current) applyAttributeTransform.call(this, attribute);
  };
}

/** The library takes a dimension's own prefix for Latin, and Node 20 garbles the dashes of windows-1252. */
function decodeTexts(): void {
  const { readStringEncoded } = DwgStreamReaderBase.prototype;
  DwgStreamReaderBase.prototype.readStringEncoded = function (length, encoding) {
    if (!current) return readStringEncoded.call(this, length, encoding);
    const bytes = this.readBytes(length);
    return encoding === "utf-16le" ? decodeAs(bytes, encoding) : current.decode(bytes);
  };
}

/** Past the end the library reads zeros, for as long as a wrong count tells it to. */
function stopAtTheEnd(): void {
  const { prototype } = DwgStreamReaderBase;
  const { readByte, advanceByte, readBytes } = prototype;
  const demand = (reader: DwgStreamReaderBase, count: number) => {
    if (reader.position + count > reader.stream.length + OVERRUN && current) throw new RangeError("past the end");
  };
  prototype.readByte = function () {
    demand(this, 1);
    return readByte.call(this);
  };
  prototype.advanceByte = function () {
    demand(this, 1);
    advanceByte.call(this);
  };
  prototype.readBytes = function (length) {
    demand(this, length);
    return readBytes.call(this, length);
  };
}

function checkPagesAndObjects(reader: ObjectReader): void {
  const { decompress } = DwgLZ77AC18Decompressor;
  DwgLZ77AC18Decompressor.decompress = (file, start, size) => {
    if (current) checkPage(file, start);
    if (current && size > MAX_BYTES) throw tooLarge();
    return decompress(file, start, size);
  };
  const { read } = DwgHandleReader.prototype;
  DwgHandleReader.prototype.read = function () {
    if (current) checkObjectMap((this as unknown as { _sreader: DwgStreamReaderBase })._sreader.stream);
    return read.call(this);
  };
  const { _getEntityType } = reader;
  reader._getEntityType = function (offset) {
    const type = _getEntityType.call(this, offset);
    objectStart = offset;
    if (current) checkCrc(this._memoryStream, offset, this._crcReader.position + this._size);
    return type;
  };
}

function isWanted(type: string, version: ACadVersion, { withGeometry }: Reading): boolean {
  // Before 2004 each entity leads to the next, so none can be passed over.
  return version < ACadVersion.AC1018 || !(NEVER_READ.test(type) || (!withGeometry && ONLY_DRAWN.test(type)));
}

/** The library would unpack the pictures of all entities or of none. Only those of unknown ones are needed. */
function withPicture(template: CadEntityTemplate | null): CadEntityTemplate | null {
  const entity = template?.cadObject;
  if (template?.proxyGraphics && (entity instanceof UnknownEntity || entity instanceof ProxyEntity))
    entity.proxyGeometries = ProxyGeometryReader.readGeometries(template.proxyGraphics);
  return template;
}

function readWhatIsWanted(reader: ObjectReader): void {
  const { _readObject } = reader;
  reader._readObject = function (number) {
    if (!current) return _readObject.call(this, number);
    const type = this._classes.get(number)?.dxfName ?? ObjectType[number] ?? "";
    if (!isWanted(type, this._version, current)) return null;
    try {
      return withPicture(_readObject.call(this, number));
    } catch (error) {
      if (type !== "ACAD_TABLE") {
        current.unread.push(type);
        throw error;
      }
      // A table begins as an insert does, and its block holds the cells' texts.
      this._getEntityType(objectStart);
      return this._readInsert();
    }
  };
}

/** Each new entity makes itself a layer, a line type and a style, only to have them replaced. One of each will do. */
function shareDefault<Owner extends object>(owner: Owner, name: keyof Owner): void {
  const make = Object.getOwnPropertyDescriptor(owner, name)?.get;
  const shared = new WeakMap<Reading, unknown>();
  Object.defineProperty(owner, name, {
    get() {
      if (!current) return make?.call(owner);
      if (!shared.has(current)) shared.set(current, make?.call(owner));
      return shared.get(current);
    },
  });
}

const objectReader = DwgObjectReader.prototype as unknown as ObjectReader;
keepAttributesInPlace();
decodeTexts();
stopAtTheEnd();
checkPagesAndObjects(objectReader);
readWhatIsWanted(objectReader);
shareDefault(Layer, "default");
shareDefault(LineType, "byLayer");
shareDefault(TextStyle, "default");
shareDefault(DimensionStyle, "default");

export function corrected<T>(reading: Reading, read: () => T): T {
  current = reading;
  try {
    return read();
  } finally {
    current = undefined;
  }
}
