// Writes a DWG object's values under the group codes that DXF gives them.
import type { CadObject } from "@node-projects/acad-ts";
import type { Point } from "../../common/spatial.js";
import { Entity, type Tag, type TagValues } from "../dxf/entity.js";

type Value = number | string | boolean | (Point & { z?: number }) | null | undefined;
export type Group = readonly [code: number, value: Value];

/** The groups of each type of entity. A mapper is called only with entities of its type. */
export type Mappers = Readonly<Record<string, (entity: never) => Group[]>>;

const AS_GIVEN: TagValues = {
  decode: (chunks) => chunks.map(({ text }) => text ?? "").join(""),
  figure: ({ text }) => Number(text) || 0,
};

const tagOf = (code: number, number: number | undefined, text?: string): Tag => ({
  code,
  start: 0,
  end: 0,
  // Programs leave NaN in values that they do not use.
  number: number === undefined || Number.isFinite(number) ? number : 0,
  text,
  line: 1,
});

export function recordOf(type: string, groups: readonly Group[]): Entity {
  const tags: Tag[] = [];
  for (const [code, value] of groups) {
    if (value === undefined || value === null) continue;
    if (typeof value === "string") tags.push(tagOf(code, undefined, value));
    else if (typeof value === "object") tags.push(tagOf(code, value.x), tagOf(code + 10, value.y));
    else tags.push(tagOf(code, Number(value)));
  }
  return new Entity(type, 1, tags, AS_GIVEN);
}

export const each = (code: number, values: readonly Value[]): Group[] => values.map((value) => [code, value]);

export const degrees = (radians: number): number => (radians * 180) / Math.PI;

export const handleOf = (object: CadObject | null | undefined): string | undefined =>
  object?.handle.toString(16).toUpperCase();

/** Only the normal's z is read: it tells an entity that is seen from behind. */
export const facing = ({ normal }: { normal: { z: number } }): Group => [230, normal.z];
