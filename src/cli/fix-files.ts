import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { InputError } from "../common/errors.js";
import { type Lang, t } from "../common/text.js";
import { fixDrawing } from "../engine/fix.js";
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

function summaryOf(path: string, changes: readonly string[], write: boolean, lang: Lang): string {
  const verb = write ? t("Fixed", "Виправлено") : t("Would fix", "Буде виправлено");
  return `${verb[lang]} ${path}: ${changes.slice(0, 20).join("; ")}${changes.length > 20 ? `; +${changes.length - 20}` : ""}`;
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
  const isEditable = ({ format }: FileResult) => format === "json" || format === "xml";
  for (const input of faulty.filter(isEditable).flatMap(({ path }) => byPath.get(path) ?? [])) {
    const recheck = async (bytes: Uint8Array, noteLang = lang) => {
      const changed = { ...input, read: () => bytes };
      const group = options.together ? inputs.map((one) => (one === input ? changed : one)) : [changed];
      const files = await checkInputs(group, { ...options, lang: noteLang, detailed: true, onProgress: undefined });
      options.waive(files);
      return files.find(({ path }) => path === input.path) as FileResult;
    };
    try {
      const original = input.read();
      const fixed = await fixDrawing(original, recheck);
      if (!fixed) continue;
      const name = inert(pathFrom(".", input.path));
      if (write) save(input.path, original, fixed.bytes);
      else
        outcome.diff += harmless(
          createTwoFilesPatch(`a/${name}`, `b/${name}`, fixed.before, fixed.after, undefined, undefined, {
            context: 3,
            headerOptions: FILE_HEADERS_ONLY,
          }),
        );
      const changes = fixed.applied.map(({ joint, toDraw }) =>
        [joint, ...toDraw.map(({ field, value }) => `${field} = ${value}`)].filter(Boolean).join(" "),
      );
      outcome.notices.push(summaryOf(input.path, changes, write, lang));
    } catch (error) {
      outcome.hasFailed = true;
      outcome.notices.push(
        `${t("Cannot fix", "Не вдалося виправити")[lang]} ${input.path}: ${fileError(error, lang).message}`,
      );
    }
  }
  outcome.notices.push(
    outcome.notices.length > 0
      ? CAD_REMINDER[lang]
      : t("Nothing to fix automatically.", "Немає чого виправляти автоматично.")[lang],
  );
  if (!faulty.every(isEditable)) outcome.notices.push(NOT_WRITTEN[lang]);
  return outcome;
}
