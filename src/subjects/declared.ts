// Joints as a drawing file or a table declares them.
import { structuredCallout } from "../callouts/structured.js";
import { isRecord, once } from "../common/collections.js";
import type { DeclaredJoint, Drawing, Pointer } from "../common/drawing.js";
import { InputError } from "../common/errors.js";
import { foldKey, isAbsent, nearestName } from "../common/keys.js";
import { plainNumber, type Units } from "../common/numbers.js";
import { clip, t } from "../common/text.js";
import { reject, setField, UNUSABLE } from "./entries.js";
import { type Entry, Joint, type Slip } from "./joint.js";
import { JOINT_TYPES } from "./joint-types.js";
import { type KeyReader, keyReader } from "./key-reader.js";

const KEY_READERS = new Map(
  JOINT_TYPES.map((type) => [foldKey(type.name), { type, readKey: once(() => keyReader(type, "")) }]),
);

const OWN_KEYS = new Set(["id", "type", "units"]);

const STATED_TWICE = t(
  "it is stated twice (a duplicate key), and it is not clear which value holds",
  "його вказано двічі (ключ повторюється), і неясно, яке значення чинне",
);
const NOT_ONE_VALUE = t("it is not one value", "це не одне значення");
const NOT_A_GROUP = t("it must hold named values", "тут мають бути значення з назвами");

const quoted = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));

function listText(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return textOf(value);
  const texts = Object.values(value)
    .filter((one) => !isAbsent(one))
    .map(listText);
  return texts.includes(undefined) ? undefined : texts.join(",");
}

function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return plainNumber(value);
  if (typeof value === "boolean") return String(value);
  return isRecord(value) ? structuredCallout(value) : undefined;
}

function readField(joint: Joint, field: string, value: unknown, entry: Entry): void {
  const text = joint.type.fields[field]?.isList ? listText(value) : textOf(value);
  if (text === "") return;
  entry.text = text ?? quoted(value);
  if (joint.entries[field]) reject(joint, field, STATED_TWICE, entry);
  else if (text === undefined)
    reject(joint, field, Array.isArray(value) && value.length > 1 ? STATED_TWICE : NOT_ONE_VALUE, entry);
  else setField(joint, field, entry);
}

function readMembers(
  joint: Joint,
  data: Record<string, unknown>,
  parent: Pointer,
  readKey: KeyReader,
  prefix: string,
  units: Units,
  asides?: DeclaredJoint["asides"],
): void {
  for (const key in data) {
    const value = data[key];
    const meaning = readKey(key);
    if (!meaning) {
      if ((!prefix && OWN_KEYS.has(foldKey(key))) || /^\s*x[-_ ]/i.test(key)) continue;
      const nearest =
        nearestName(prefix + key, Object.keys(joint.type.fields)) ?? nearestName(key, Object.keys(joint.type.fields));
      if (!nearest && asides?.has(key)) continue;
      joint.addSlip({ field: prefix + key, entry: { text: key, units, parent, key }, nearest });
    } else if (isAbsent(value)) {
      joint.containers[meaning.name] = [...parent, key];
    } else if (meaning.group && isRecord(value)) {
      const pointer = parent.concat(key);
      joint.containers[meaning.name] = pointer;
      readMembers(joint, value, pointer, meaning.group, `${meaning.name}.`, units);
    } else if (meaning.field) {
      readField(joint, meaning.field, value, { text: "", units, parent, key });
    } else {
      const members = Object.keys(joint.type.fields).filter((field) => field.startsWith(`${meaning.name}.`));
      const example = `{ ${members
        .slice(0, 2)
        .map((field) => `${field.split(".")[1]}: …`)
        .join(", ")} }`;
      joint.addSlip({
        field: meaning.name,
        entry: { text: quoted(value), units, parent, key },
        cause: Array.isArray(value) ? STATED_TWICE : NOT_A_GROUP,
        example,
      });
      for (const field of members) joint.doubt(field, UNUSABLE);
    }
  }
}

function keyNamed(data: Record<string, unknown>, name: string): string | undefined {
  if (!isAbsent(data[name])) return name;
  for (const key in data) if (foldKey(key) === name && !isAbsent(data[key])) return key;
  return undefined;
}

/** A joint whose type is absent or unknown, so that nothing else in it can be checked. */
export interface UntypedJoint {
  id: string;
  pointer: Pointer;
  declaredIn: Drawing;
  slip: Slip;
}

function untyped(
  id: string,
  { data, pointer }: DeclaredJoint,
  key: string | undefined,
  declaredIn: Drawing,
): UntypedJoint {
  const { units } = declaredIn.info;
  const text = key ? quoted(data[key]) : "";
  const names = JOINT_TYPES.map((type) => type.name);
  const cause = t(
    "it names no known type of joint, so the joint was not checked",
    "це не відомий тип з'єднання, тож з'єднання не перевірено",
  );
  return {
    id,
    pointer,
    declaredIn,
    slip: {
      field: "type",
      entry: { text, units, parent: pointer, key },
      cause,
      example: nearestName(text, names) ?? names.join('" or "'),
    },
  };
}

/** Hands out J1, J2, …, passing over the ids that the drawing uses. */
export class JointIds {
  private readonly taken = new Set<string>();
  private last = 0;

  /** False if the id is taken. */
  claim(id: string): boolean {
    return this.taken.size < this.taken.add(id).size;
  }

  next(place = 0): string {
    this.last = Math.max(this.last + 1, place);
    while (!this.claim(`J${this.last}`)) this.last++;
    return `J${this.last}`;
  }
}

export function readDeclared(drawing: Drawing, ids: JointIds): { joints: Joint[]; untyped: UntypedJoint[] } {
  const named = drawing.joints.map(({ data, pointer }) => {
    const key = keyNamed(data, "id");
    const id = key && quoted(data[key]).trim();
    if (!key || !id || ids.claim(id)) return id;
    const cause = t(
      `duplicate joint id "${clip(id)}": each joint needs its own`,
      `ідентифікатор з'єднання «${clip(id)}» повторюється: кожне з'єднання потребує власного`,
    );
    throw new InputError(cause, drawing.locate([...pointer, key]));
  });
  const result: ReturnType<typeof readDeclared> = { joints: [], untyped: [] };
  for (const [index, declared] of drawing.joints.entries()) {
    const id = named[index] || ids.next(index + 1);
    const units = declared.units ?? drawing.info.units;
    const typeKey = keyNamed(declared.data, "type");
    const reader = typeKey && KEY_READERS.get(foldKey(quoted(declared.data[typeKey])));
    if (!reader) {
      result.untyped.push(untyped(id, declared, typeKey, drawing));
      continue;
    }
    const joint = new Joint(reader.type, id, units);
    joint.pointer = declared.pointer;
    joint.declaredIn = drawing;
    joint.isNamed = Boolean(named[index]);
    readMembers(joint, declared.data, declared.pointer, reader.readKey(), "", units, declared.asides);
    reader.type.complete(joint);
    result.joints.push(joint);
  }
  return result;
}
