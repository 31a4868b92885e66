// The chosen files as the engine's inputs. Each is read when it is asked for, so a large folder is never held whole.
import { InputError } from "../../common/errors.js";
import { MAX_BYTES, tooLarge } from "../../common/limits.js";
import type { Input } from "../../engine/run.js";
import { PAGE_LABELS } from "../labels.js";
import type { ChosenFile } from "../messages.js";

/** Only workers have it, and TypeScript's types of workers cannot be loaded beside those of pages. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

function bytesOf(content: Blob): Uint8Array<ArrayBuffer> {
  if (content.size > MAX_BYTES) throw tooLarge();
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(content));
  } catch {
    throw new InputError(PAGE_LABELS.fileGone);
  }
}

async function sha256Of(content: Blob): Promise<string> {
  try {
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytesOf(content)));
    return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  } catch {
    // The check tells of a file that cannot be read, and a page served over plain HTTP has no digests.
    return "";
  }
}

/** A browser's digest is asynchronous and the engine's is not, so it is worked out beforehand. */
export async function inputsOf(
  files: readonly ChosenFile[],
  onRead: (path: string) => void,
): Promise<{ inputs: Input[]; hash(bytes: Uint8Array): string }> {
  const digests = new WeakMap<Uint8Array, string>();
  const inputs: Input[] = [];
  for (const { path, content, wasFound } of files) {
    const digest = await sha256Of(content);
    const read = () => {
      onRead(path);
      const bytes = bytesOf(content);
      digests.set(bytes, digest);
      return bytes;
    };
    inputs.push({ path, key: path, wasFound, read });
  }
  return { inputs, hash: (bytes) => digests.get(bytes) ?? "" };
}
