import { memoise } from "../common/collections.js";
import { foldKey } from "../common/keys.js";
import { TEXT_KEY } from "../readers/members.js";
import type { JointType } from "./joint.js";

/** What a key means: a field, a group of fields, or both, as `pin` is. */
interface Meaning {
  field?: string;
  group?: KeyReader;
  name: string;
}

export type KeyReader = (key: string) => Meaning | undefined;

export function keyReader(type: JointType, prefix: string): KeyReader {
  const meanings = new Map<string, Meaning>();
  for (const field of Object.keys(type.fields).filter((name) => name.startsWith(prefix))) {
    const [head = "", tail] = field.slice(prefix.length).split(".");
    const [folded, name] = [foldKey(field.slice(prefix.length)), prefix + head];
    meanings.set(folded, { ...meanings.get(folded), field, name: field });
    if (tail && !meanings.get(foldKey(head))?.group)
      meanings.set(foldKey(head), { ...meanings.get(foldKey(head)), name, group: keyReader(type, `${name}.`) });
  }
  const own = prefix.slice(0, -1);
  if (own in type.fields) for (const key of ["designation", TEXT_KEY]) meanings.set(key, { field: own, name: own });
  if ("pin" in type.fields && !prefix) meanings.set("pindesignation", { field: "pin", name: "pin" });
  return memoise((key) => meanings.get(foldKey(key)));
}
