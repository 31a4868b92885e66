// Which files a run reads, and which of its results it reports.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { FileResult } from "../engine/results.js";
import type { Input } from "../engine/run.js";
import { isPassedOver } from "../readers/folders.js";
import { findInputs, inputsIn, pathFrom, realPath, STANDARD_INPUT } from "./files.js";
import type { Settings } from "./settings.js";

export interface Selection {
  inputs: Input[];
  /** Files that were found, in formats that are not read. */
  otherCad: string[];
  isReported(file: FileResult): boolean;
  /** Finding no drawing is no fault, as when a hook passes only files that are ignored. */
  mayBeEmpty: boolean;
}

/** Standard input can be read only once, and --diff reads it again. */
function rereadable(input: Input): Input {
  let bytes: Uint8Array | undefined;
  return input.path === STANDARD_INPUT ? { ...input, read: () => (bytes ??= input.read()) } : input;
}

export async function selectNamed(paths: readonly string[], { ignores }: Settings): Promise<Selection> {
  const { found, otherCad } = await findInputs(paths);
  return {
    inputs: found.filter(({ path }) => !ignores(path)).map(rereadable),
    otherCad: otherCad.filter((path) => !ignores(path)),
    isReported: () => true,
    mayBeEmpty: found.some(({ path, wasFound }) => !wasFound && ignores(path)),
  };
}

const isWalked = (folder: string): boolean =>
  !pathFrom(".", folder)
    .split("/")
    .some((name) => name !== ".." && isPassedOver(name));

/** A changed file may be only part of a drawing, so its whole folder is read, and only its own drawing is reported. */
export async function selectChanged(paths: readonly string[], { ignores }: Settings): Promise<Selection> {
  const { found } = await findInputs(paths);
  const changed = new Set(found.map(({ key }) => key));
  const folders = found.map(({ path }) => dirname(path)).filter(isWalked);
  const absent = found.filter(({ path }) => !existsSync(path));
  return {
    inputs: [...inputsIn([...new Set(folders)].filter(existsSync)), ...absent].filter(({ path }) => !ignores(path)),
    otherCad: [],
    isReported: (file) => file.inputs.some(({ path }) => changed.has(realPath(path))),
    mayBeEmpty: true,
  };
}
