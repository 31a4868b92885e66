import type { ErrorObject } from "ajv";
import { isRecord } from "../common/collections.js";
import type { Pointer } from "../common/drawing.js";
import { didYouMean } from "../common/keys.js";

/** A mistake in a file of settings or in a rule, with the keys that lead to it. */
export class Mistake extends Error {
  constructor(
    readonly pointer: Pointer,
    message: string,
    readonly isKey = false,
  ) {
    super(message);
  }
}

export type Validator = ((data: unknown) => boolean) & { errors?: ErrorObject[] | null };

function describe({ keyword, params, message, parentSchema }: ErrorObject, name: string): string {
  if (keyword === "required") return `${name} needs "${params.missingProperty}"`;
  if (keyword === "enum") return `${name} must be one of ${params.allowedValues.join(", ")}`;
  if (keyword === "pattern" && isRecord(parentSchema) && parentSchema.title)
    return `${name} must be ${parentSchema.title}`;
  return `${name} ${message}`;
}

/** Throws the schema's first complaint, in words. */
export function validate(validator: Validator, data: unknown): void {
  if (validator(data)) return;
  const [error] = validator.errors ?? [];
  if (!error) throw new Mistake([], "the file does not match its schema");
  const pointer = error.instancePath
    .split("/")
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll("~1", "/").replaceAll("~0", "~")));
  const unknown: string | undefined = error.params.additionalProperty;
  if (unknown === undefined)
    throw new Mistake(pointer, describe(error, pointer.length > 0 ? `"${pointer.join(".")}"` : "the file"));
  throw new Mistake(
    [...pointer, unknown],
    `unknown key "${unknown}"${didYouMean(unknown, Object.keys(error.parentSchema?.properties ?? {}))}`,
    true,
  );
}
