// Reads an input, and the sources that it names.

import { InputError } from "../common/errors.js";
import { clip, t } from "../common/text.js";
import { readDrawing } from "../readers/index.js";
import { isMarkedCopy, MarkedCopy } from "../readers/marked-copy.js";
import type { Part } from "../subjects/assembly.js";
import { READ_CONTEXT } from "./assemble.js";
import type { Input, RunOptions } from "./inputs.js";

export interface Loaded extends Part {
  key: string;
}

async function load(input: Input, options: RunOptions): Promise<Loaded> {
  const bytes = input.read();
  if (input.wasFound && isMarkedCopy(bytes)) throw new MarkedCopy();
  return {
    path: input.path,
    key: input.key,
    sha256: options.hash?.(bytes),
    drawing: await readDrawing(input.path, bytes, READ_CONTEXT),
  };
}

export async function loadWithSources(input: Input, options: RunOptions): Promise<[Loaded, ...Loaded[]]> {
  const main = await load(input, options);
  const parts = new Map<string, Loaded>();
  for (const { path, pointer } of main.drawing.sources) {
    try {
      const source = options.source(input, path);
      const part = parts.get(source.key) ?? (await load(source, options));
      if (part.drawing.sources.length > 0)
        throw new InputError(t("a source cannot have sources of its own", "джерело не може мати власних джерел"));
      parts.set(part.key, part);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const name = clip(path) + (error.place.line ? `:${error.place.line}` : "");
      throw new InputError(
        t(`source "${name}": ${error.text.en}`, `джерело «${name}»: ${error.text.uk}`),
        main.drawing.locate(pointer),
      );
    }
  }
  return [main, ...parts.values()];
}
