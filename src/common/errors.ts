import type { Text } from "./text.js";

export interface ErrorPlace {
  line?: number;
  column?: number;
  where?: Text;
}

/** A file that cannot be read. The run goes on with the other files. */
export class InputError extends Error {
  constructor(
    readonly text: Text,
    readonly place: ErrorPlace = {},
  ) {
    super(text.en);
  }
}

/** A well-formed file that is no drawing: skipped in a folder, an error when named outright. */
export class NotADrawing extends InputError {}

/** A wrong call or a bad configuration. The run stops. */
export class UsageError extends Error {}
