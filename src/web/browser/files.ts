// From a drop, a file dialogue or the sample to files with paths.
import type { ChosenFile } from "../messages.js";
import { PAYLOAD } from "./embedded.js";

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnderEntry(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isDirectory)
    return (await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesUnderEntry))).flat();
  const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return [{ path: entry.fullPath.slice(1), content, wasFound: true }];
}

async function filesUnderHandle(handle: FileSystemHandle, path = handle.name): Promise<ChosenFile[]> {
  if (handle instanceof FileSystemFileHandle) return [{ path, content: await handle.getFile(), wasFound: true }];
  const groups: ChosenFile[][] = [];
  for await (const [name, member] of handle as FileSystemDirectoryHandle)
    groups.push(await filesUnderHandle(member, `${path}/${name}`));
  return groups.flat();
}

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** Chromium cannot read a folder's entries for a page that was opened from the disk, and only it has handles. */
async function filesInFolder(item: DroppedItem, entry: FileSystemEntry): Promise<ChosenFile[]> {
  const handle = await item.getAsFileSystemHandle?.();
  return handle ? filesUnderHandle(handle) : filesUnderEntry(entry);
}

const chosenFile = (content: File): ChosenFile => ({
  path: content.webkitRelativePath || content.name,
  content,
  wasFound: Boolean(content.webkitRelativePath),
});

/** Files dragged from a search may share a name, and a browser does not tell their folders. */
function withOwnPaths(files: readonly ChosenFile[]): ChosenFile[] {
  const seen = new Map<string, number>();
  return files.map((file) => {
    const count = (seen.get(file.path) ?? 0) + 1;
    seen.set(file.path, count);
    return count > 1 ? { ...file, path: `(${count}) ${file.path}` } : file;
  });
}

export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  // The items are gone after the first await, so all are asked at once.
  const groups = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesInFolder(item, entry);
    return file ? [chosenFile(file)] : [];
  });
  return withOwnPaths((await Promise.all(groups)).flat());
}

export const pickedFiles = ({ files }: HTMLInputElement): ChosenFile[] =>
  withOwnPaths([...(files ?? [])].map(chosenFile));

/** A file that is added again has been mended, and takes the place of the old one. */
export function withAdded(files: readonly ChosenFile[], added: readonly ChosenFile[]): ChosenFile[] {
  return [...new Map([...files, ...added].map((file) => [file.path, file])).values()];
}

export function sampleFiles(): ChosenFile[] {
  const { name, base64 } = PAYLOAD.sample;
  return [chosenFile(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name))];
}

/** Long enough for the browser to have taken the file. */
const DOWNLOAD_MS = 60_000;

export function download(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}
