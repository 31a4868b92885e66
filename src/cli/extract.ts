import { UsageError } from "../common/errors.js";
import { extract } from "../engine/extract.js";
import { fileError } from "../engine/failures.js";
import { assembleInput } from "../engine/group.js";
import { safeJson } from "../reports/escape.js";
import { errorText, positionOf } from "../reports/phrases.js";
import { fileInput, STANDARD_INPUT, sourceInput } from "./files.js";
import { writeOut } from "./output.js";
import { type CommonOptions, loadSettings } from "./settings.js";

export async function extractCommand(path: string, options: CommonOptions): Promise<number> {
  const { lang, rulesFor } = await loadSettings(options);
  const input = fileInput(path === "-" ? STANDARD_INPUT : path);
  const assembly = await assembleInput(input, { lang, rulesFor, detailed: false, source: sourceInput }).catch(
    (cause: unknown) => {
      const error = fileError(cause, lang);
      throw new UsageError(`${positionOf(input.path, error)}: ${errorText(error)}`);
    },
  );
  writeOut(safeJson(extract(assembly, lang)));
  return 0;
}
