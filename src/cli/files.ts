// From the command's arguments to files.

import {
  closeSync,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../common/errors.js";
import { MAX_BYTES, tooLarge } from "../common/limits.js";
import { compareText, t } from "../common/text.js";
import type { Input } from "../engine/run.js";
import { isOtherCad, isPassedOver } from "../readers/folders.js";
import { extensionOf, KNOWN_EXTENSIONS } from "../readers/index.js";
import { codeOf, pause } from "./output.js";
import { systemCause } from "./system-errors.js";

export const STANDARD_INPUT = "<stdin>";
const CHUNK = 1 << 16;

export const withSlashes = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));
export const pathFrom = (folder: string, path: string): string => withSlashes(relative(folder, path));

/** Reads to the end, or just past the limit: a pipe has no size to ask for. */
function readAll(fd: number): Uint8Array {
  const { size } = fstatSync(fd);
  if (size > MAX_BYTES) throw tooLarge();
  let buffer = Buffer.allocUnsafe(size || CHUNK);
  let filled = 0;
  while (size === 0 || filled < size) {
    if (filled > MAX_BYTES) throw tooLarge();
    if (filled === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * filled, MAX_BYTES + 1));
    try {
      const count = readSync(fd, buffer, filled, buffer.length - filled, null);
      if (count === 0) break;
      filled += count;
    } catch (error) {
      if (codeOf(error) === "EOF") break;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
  return filled === buffer.length ? buffer : buffer.subarray(0, filled);
}

export function readFile(path: string): Uint8Array {
  let fd: number | undefined;
  try {
    fd = path === STANDARD_INPUT ? 0 : openSync(path, "r");
    return readAll(fd);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(systemCause(error));
  } finally {
    if (fd) closeSync(fd);
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const fileInput = (path: string, wasFound = false, key = realPath(path)): Input => ({
  path: withSlashes(path),
  key,
  wasFound,
  read: () => readFile(path),
});

const failingInput = (path: string, error: InputError): Input => ({
  path: withSlashes(path),
  key: resolve(path),
  read() {
    throw error;
  },
});

class Collector {
  readonly inputs = new Map<string, Input>();
  readonly otherCad = new Set<string>();
  private readonly walked = new Set<string>();

  add(input: Input): void {
    // A file that is both found and named counts as named.
    if (!input.wasFound || !this.inputs.has(input.key)) this.inputs.set(input.key, input);
  }

  walk(folder: string, isDeep = true): void {
    const real = realPath(folder);
    if (this.walked.size === this.walked.add(real).size) return;
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.add(failingInput(folder, new InputError(systemCause(error))));
      return;
    }
    const prefix = join(folder, "_").slice(0, -1);
    // Links come last, so that a file keeps its own name where both lead to it.
    for (const entry of entries.sort(
      (a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()) || compareText(a.name, b.name),
    )) {
      if (isPassedOver(entry.name)) continue;
      const path = prefix + entry.name;
      const target = entry.isSymbolicLink() ? statOf(path) : entry;
      if (target?.isDirectory()) {
        if (isDeep) this.walk(path);
      } else if ((target?.isFile() ?? true) && KNOWN_EXTENSIONS.has(extensionOf(entry.name)))
        this.add(fileInput(path, true, target === entry ? real + sep + entry.name : undefined));
      else if (isOtherCad(entry.name)) this.otherCad.add(path);
    }
  }

  async glob(pattern: string): Promise<void> {
    const { globSync } = await import("tinyglobby");
    const options = {
      ignore: ["**/node_modules/**"],
      absolute: isAbsolute(pattern),
      onlyFiles: false,
      expandDirectories: false,
      caseSensitiveMatch: false,
    };
    const matches = globSync(withSlashes(pattern), options).sort(compareText);
    if (matches.length === 0)
      this.add(
        failingInput(
          pattern,
          new InputError(
            t(
              "no such file, and no file matches it as a pattern",
              "немає такого файлу, і жоден файл не відповідає такому шаблону",
            ),
          ),
        ),
      );
    // A pattern that spells out an extension means those files, whatever they are.
    const namesExtension = /\.\w+$/.test(pattern);
    for (const path of matches) {
      if (statOf(path)?.isDirectory()) this.walk(path);
      else if (namesExtension || KNOWN_EXTENSIONS.has(extensionOf(path))) this.add(fileInput(path, true));
      else if (isOtherCad(path)) this.otherCad.add(path);
    }
  }
}

export async function findInputs(args: readonly string[]): Promise<{ found: Input[]; otherCad: string[] }> {
  const collector = new Collector();
  for (const arg of args) {
    // "part (1).json" is a path before it is a pattern.
    const stats = statOf(arg);
    if (arg === "-") collector.add(fileInput(STANDARD_INPUT, false, STANDARD_INPUT));
    else if (stats?.isDirectory()) collector.walk(arg);
    else if (!stats && /[*?[{]/.test(arg)) await collector.glob(arg);
    else collector.add(fileInput(join(arg)));
  }
  return { found: [...collector.inputs.values()], otherCad: [...collector.otherCad] };
}

/** What a walk would find directly in those folders. */
export function inputsIn(folders: readonly string[]): Input[] {
  const collector = new Collector();
  for (const folder of folders) collector.walk(folder, false);
  return [...collector.inputs.values()];
}

export const isWithin = (folder: string, path: string): boolean => {
  const from = relative(realPath(folder), path);
  return from !== ".." && !from.startsWith(`..${sep}`) && !isAbsolute(from);
};

/** A checked file must not be able to pull in whatever else is on the machine, by a path or through a link. */
export function sourceInput(of: Input, written: string): Input {
  const folder = of.path === STANDARD_INPUT ? "." : dirname(of.path);
  const relativePath = written.replaceAll("\\", "/");
  const input = fileInput(join(folder, relativePath));
  if (
    isAbsolute(relativePath) ||
    /^\w+:/.test(relativePath) ||
    !(isWithin(".", input.key) || isWithin(folder, input.key))
  ) {
    throw new InputError(
      t(
        "it must be a relative path under the working folder or the drawing file's own",
        "це має бути відносний шлях у робочій теці або в теці самого файлу кресленика",
      ),
    );
  }
  if (statOf(input.path)?.isFile() === false) throw new InputError(t("it is not a file", "це не файл"));
  return input;
}
