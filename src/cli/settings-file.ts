import { InputError, UsageError } from "../common/errors.js";
import { Mistake } from "../engine/schema-errors.js";
import { decodeText } from "../readers/decode.js";
import { JsonDocument } from "../readers/json/parse.js";
import { positionOf } from "../reports/phrases.js";
import { readFile } from "./files.js";

/** Reads a configuration, a rule or a baseline. A mistake in it stops the run, with its file and place. */
export async function readSettingsFile<T>(path: string, understand: (data: unknown) => T | Promise<T>): Promise<T> {
  let document: JsonDocument | undefined;
  try {
    document = new JsonDocument(decodeText(readFile(path)).text);
    return await understand(document.data);
  } catch (error) {
    if (error instanceof InputError) throw new UsageError(`${positionOf(path, error.place)}: ${error.message}`);
    if (error instanceof Mistake && document)
      throw new UsageError(
        `${positionOf(path, document.locate(error.pointer, { key: error.isKey }))}: ${error.message}`,
      );
    throw error;
  }
}
