// Draws the sheets that a report shows, up to a total size.
import { addTo, unique } from "../../common/collections.js";
import type { Mark } from "../../common/drawing.js";
import type { Frame } from "../../common/spatial.js";
import type { FileResult, Finding } from "../../engine/results.js";
import { fileError } from "../../engine/run.js";
import { evidenceFor, type Run, SEVERITIES } from "../run.js";
import type { DrawnSheet } from "../sheet/draw.js";

/** A report should pass a mail server. */
export const MOST_SHEET_MEGABYTES = 10;
const MOST_BYTES = MOST_SHEET_MEGABYTES * 1_000_000;
/** Sheets without a finding leave the other half to those with one. */
const MOST_BYTES_FOR_UNMARKED = MOST_BYTES / 2;
/** After so many drawings that did not fit, the rest are not drawn just to be weighed. */
const MOST_MISFITS = 3;
const FORMATS_WITH_SHEETS: readonly (string | undefined)[] = ["dxf", "dwg", "pdf"];

export interface Sheet extends DrawnSheet {
  id: string;
  path: string;
}

/** A file's sheets that are not shown: for want of room, or for a `failure`. */
export interface Omission {
  path: string;
  /** Absent where none of the file's sheets is shown. */
  names?: string[];
  failure?: string;
}

export interface Marked {
  mark?: Mark;
  path?: string;
}

export interface Spot {
  sheet: Sheet;
  frame: Frame;
}

export interface GalleryOptions {
  /** Drawings without findings are drawn too, while there is room. */
  everyDrawing?: boolean;
  onProgress?(done: number): void;
}

const gravity = ({ findings }: FileResult): number =>
  findings.reduce((gravest, { severity }) => Math.min(gravest, SEVERITIES.indexOf(severity)), SEVERITIES.length);

/** The drawing's own file, and those of its other files in which something is marked. */
function pathsWithSheets({ path, format, findings, tints = [] }: FileResult): string[] {
  const marked = [...findings, ...tints].flatMap((one) => (one.mark ? (one.path ?? path) : []));
  return unique([...(FORMATS_WITH_SHEETS.includes(format) ? [path] : []), ...marked]);
}

/** All the places that findings and unchecked texts point at, by the file that they lie in. */
function marksByPath(files: readonly FileResult[]): Map<string, Mark[]> {
  const marks = new Map<string, Mark[]>();
  for (const file of files) {
    const places = [
      ...file.findings.flatMap((one): Marked[] => [one, one.related ?? {}, ...evidenceFor(one, file)]),
      ...file.unchecked.flatMap(({ quoted }) => quoted ?? []),
    ];
    for (const { mark, path = file.path } of places) if (mark) addTo(marks, path, mark);
  }
  return marks;
}

const isSame = (a: Frame, b: Frame): boolean => a.x === b.x && a.y === b.y;

export class Gallery {
  private readonly sheets = new Map<string, Sheet[]>();
  private readonly omissions = new Map<string, Omission>();
  private bytes = 0;
  private misfits = 0;

  /** The drawings with the gravest findings get their room first. */
  static async of(run: Run, { everyDrawing, onProgress }: GalleryOptions = {}): Promise<Gallery> {
    const gallery = new Gallery();
    if (!run.sheets) return gallery;
    const marks = marksByPath(run.files.filter((file) => pathsWithSheets(file).length > 0));
    for (const [index, file] of run.files.toSorted((a, b) => gravity(a) - gravity(b)).entries()) {
      onProgress?.(index);
      if (file.error || file.notChecked) continue;
      for (const path of pathsWithSheets(file)) {
        const isNeeded = file.findings.length > 0 || marks.has(path);
        if (isNeeded || everyDrawing) await gallery.add(run, path, marks.get(path) ?? [], isNeeded);
      }
    }
    return gallery;
  }

  private async add(run: Run, path: string, marks: readonly Mark[], isNeeded: boolean): Promise<void> {
    if (this.sheets.has(path)) return;
    this.sheets.set(path, []);
    if (this.misfits >= MOST_MISFITS) return void this.omissions.set(path, { path });
    try {
      const prefix = `s${this.sheets.size}`;
      const { drawSheets } = await import("../sheet/draw.js");
      const drawn = await drawSheets(path, run.bytesOf(path) ?? new Uint8Array(), prefix, marks);
      const sheets = drawn.map((sheet, index): Sheet => ({ ...sheet, path, id: `sheet-${prefix}-${index}` }));
      const marked = sheets.filter((sheet) => marks.some((mark) => sheet.place(mark)));
      this.admit(path, sheets, marked.length > 0 || !isNeeded ? marked : sheets.slice(0, 1));
    } catch (error) {
      this.omissions.set(path, { path, failure: fileError(error, run.lang).message });
    }
  }

  private admit(path: string, sheets: readonly Sheet[], needed: readonly Sheet[]): void {
    const admitted = new Set<Sheet>();
    for (const sheet of unique([...needed, ...sheets])) {
      const total = this.bytes + new TextEncoder().encode(sheet.markup).length;
      if (total > (needed.includes(sheet) ? MOST_BYTES : MOST_BYTES_FOR_UNMARKED)) continue;
      this.bytes = total;
      admitted.add(sheet);
    }
    this.sheets.set(
      path,
      sheets.filter((sheet) => admitted.has(sheet)),
    );
    if (admitted.size === sheets.length) return;
    const names = sheets.filter((sheet) => !admitted.has(sheet)).map(({ name }) => name);
    this.omissions.set(path, admitted.size > 0 ? { path, names } : { path });
    if (admitted.size === 0) this.misfits++;
  }

  sheetsOf({ inputs }: FileResult): Sheet[] {
    return inputs.flatMap(({ path }) => this.sheets.get(path) ?? []);
  }

  omissionsOf({ inputs }: FileResult): Omission[] {
    return inputs.flatMap(({ path }) => this.omissions.get(path) ?? []);
  }

  /** Everywhere that a text is seen: one in model space may also show through viewports. */
  spotsOf({ mark, path }: Marked, file: FileResult): Spot[] {
    return (this.sheets.get(path ?? file.path) ?? []).flatMap((sheet) => {
      const frame = mark && sheet.place(mark);
      return frame ? [{ sheet, frame }] : [];
    });
  }

  /** A value that is missing, or stands in a spreadsheet, is marked at the first text of its joint that a sheet shows. */
  spotsOfFinding(finding: Finding, file: FileResult): { spots: Spot[]; evidence: Spot[] } {
    if (this.sheetsOf(file).length === 0) return { spots: [], evidence: [] };
    const places = [finding, ...evidenceFor(finding, file)].map((place) => this.spotsOf(place, file));
    const [spots = [], ...others] = places.filter((seen) => seen.length > 0);
    const isMarked = ({ sheet, frame }: Spot) =>
      spots.some((spot) => spot.sheet === sheet && isSame(spot.frame, frame));
    return { spots, evidence: others.flat().filter((spot) => !isMarked(spot)) };
  }
}
