import { chmodSync, fstatSync, realpathSync, renameSync, rmSync, statSync, writeFileSync, writeSync } from "node:fs";
import { UsageError } from "../common/errors.js";
import { systemCause } from "./system-errors.js";

const STDOUT = 1;
const STDERR = 2;

/** Asks the stream only of a device, since setting up process.stdout takes time. */
export function isTerminal(fd: 1 | 2): boolean {
  try {
    return fstatSync(fd).isCharacterDevice() && (fd === STDOUT ? process.stdout : process.stderr).isTTY === true;
  } catch {
    return false;
  }
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Waits a moment for a pipe that is not ready. */
export const pause = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);

function write(fd: 1 | 2, text: string): void {
  // A Windows console needs the stream's own conversion of the text.
  if (isTerminal(fd)) return void (fd === STDOUT ? process.stdout : process.stderr).write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // A reader that has gone, as `head` does, changes nothing about the verdict.
      if (codeOf(error) === "EAGAIN") pause();
      else if (codeOf(error) === "EPIPE" || fd === STDERR) return;
      else throw new UsageError(`cannot write to standard output: ${systemCause(error).en}`);
    }
  }
}

export const writeOut = (text: string): void => write(STDOUT, text);
export const writeError = (text: string): void => write(STDERR, text);

export function writeReportFile(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${systemCause(error).en}`);
  }
}

/** Replaces a file whole or not at all, keeping its mode and any link to it. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = realpathSync(path);
  const { mode } = statSync(target);
  if (!(mode & 0o200)) throw Object.assign(new Error("read-only"), { code: "EACCES" });
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes, { flag: "wx", flush: true });
    chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
