import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { InputError } from "../common/errors.js";
import { t } from "../common/text.js";
import { EDITORS } from "../engine/edit.js";
import { type Fixed, fixDrawing } from "../engine/fix.js";
import type { FileResult } from "../engine/results.js";
import { checkInputs, fileError, type Input, type RunOptions } from "../engine/run.js";
import { harmless, inert } from "../reports/escape.js";
import { pathFrom, readFile } from "./files.js";
import { replaceFile } from "./output.js";
import { systemCause } from "./system-errors.js";

interface FixOutcome {
  diff: string;
  notices: string[];
  /** A fix that was due could not be written. */
  hasFailed: boolean;
}

interface FixOptions extends RunOptions {
  write: boolean;
  /** Marks the waived findings, which are to stay as they are. */
  waive(files: readonly FileResult[]): void;
}

const CAD_REMINDER = t(
  "Make the same change in the CAD model: the next export will overwrite a file that is fixed here.",
  "Внесіть ту саму зміну в CAD-модель: наступний експорт перезапише виправлений тут файл.",
);
const NOTHING_TO_FIX = t("Nothing to fix automatically.", "Немає чого виправляти автоматично.");
const CANNOT_FIX = t("Cannot fix", "Не вдалося виправити");
const NOT_WRITTEN = t(
  "Only JSON and XML drawing files are fixed; in other formats the fixes stay suggestions.",
  "Виправляються лише файли креслеників JSON і XML; для інших форматів виправлення лишаються порадами.",
);

function save(path: string, original: Uint8Array, bytes: Uint8Array): void {
  if (Buffer.compare(readFile(path), original) !== 0)
    throw new InputError(t("it changed while it was being fixed", "його змінено під час виправлення"));
  try {
    replaceFile(path, bytes);
  } catch (error) {
    throw new InputError(systemCause(error));
  }
}

const MOST_LISTED = 20;

function summaryOf(path: string, { applied }: Fixed, { write, lang }: FixOptions): string {
  const verb = write ? t("Fixed", "Виправлено") : t("Would fix", "Буде виправлено");
  const changes = applied.slice(0, MOST_LISTED).map(({ joint, drawn, toDraw }) => {
    const values = toDraw.map(({ label, value }) => (joint ? `${label} = ${value}` : `${drawn} → ${value}`));
    return [joint, values.join(", ")].filter(Boolean).join(" ");
  });
  const more = applied.length > MOST_LISTED ? [`+${applied.length - MOST_LISTED}`] : [];
  return `${verb[lang]} ${path}: ${[...changes, ...more].join("; ")}`;
}

function patchOf(path: string, { before, after }: Fixed): string {
  const name = inert(pathFrom(".", path));
  const layout = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return harmless(createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, layout));
}

/** Checks new content of a file as the run did: with the other files of its drawing, and with the waivers. */
function rechecker(input: Input, companions: readonly Input[], options: FixOptions) {
  const together = options.together || companions.length > 0;
  return async (bytes: Uint8Array): Promise<FileResult> => {
    const group = [{ ...input, read: () => bytes }, ...companions];
    const files = await checkInputs(group, { ...options, together, detailed: true, onProgress: undefined });
    options.waive(files);
    return files.find(({ path }) => path === input.path) as FileResult;
  };
}

/** Fixes the drawings that `results` came from. */
export async function fixFiles(
  inputs: readonly Input[],
  results: readonly FileResult[],
  options: FixOptions,
): Promise<FixOutcome> {
  const { lang, write } = options;
  const outcome: FixOutcome = { diff: "", notices: [], hasFailed: false };
  const byPath = new Map(inputs.map((input) => [input.path, input]));
  const faulty = results.filter(({ findings }) => findings.length > 0);
  const isEditable = ({ format }: FileResult) => EDITORS.has(format);
  for (const { path, joined = [] } of faulty.filter(isEditable)) {
    const input = byPath.get(path);
    if (!input) continue;
    const companions = options.together
      ? inputs.filter((one) => one !== input)
      : joined.flatMap((list) => byPath.get(list) ?? []);
    try {
      const original = input.read();
      const fixed = await fixDrawing(original, rechecker(input, companions, options));
      if (!fixed) continue;
      if (write) save(path, original, fixed.bytes);
      else outcome.diff += patchOf(path, fixed);
      outcome.notices.push(summaryOf(path, fixed, options));
    } catch (error) {
      outcome.hasFailed = true;
      outcome.notices.push(`${CANNOT_FIX[lang]} ${path}: ${fileError(error, lang).message}`);
    }
  }
  outcome.notices.push((outcome.notices.length > 0 ? CAD_REMINDER : NOTHING_TO_FIX)[lang]);
  if (!faulty.every(isEditable)) outcome.notices.push(NOT_WRITTEN[lang]);
  return outcome;
}
