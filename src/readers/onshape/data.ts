// Onshape's JSON is untrusted: a member of another type than its schema says counts as absent.
import { decodeMtext } from "../../callouts/cad-codes.js";
import { isRecord } from "../../common/collections.js";

export type Data = Record<string, unknown>;

export const record = (value: unknown): Data => (isRecord(value) ? value : {});
export const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const shown = (value: unknown): string => (typeof value === "string" ? decodeMtext(value).trim() : "");
export const figure = (value: unknown): number | undefined => {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
};
