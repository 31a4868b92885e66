import { type Citation, citationsIn } from "../../callouts/citation.js";
import { scan } from "../../callouts/scan.js";
import type { Annotation, DrawingInfo } from "../../common/drawing.js";
import type { Text } from "../../common/text.js";
import { foldText } from "../../words/fold.js";
import type { Assembly, Passage } from "../assembly.js";
import { findGeneralTolerance, type GeneralTolerance } from "./general-tolerance.js";
import { isAssemblyDrawing, isRow } from "./role.js";
import { isFreeSize } from "./sizes.js";

export interface Cited {
  citation: Citation;
  passage: Passage;
}

/** A parts list, an inspection sheet and a file of declared joints do not show a whole drawing. */
export const isWholeDrawing = ({ info, annotations }: Assembly): boolean =>
  info.kind === undefined && annotations.length > 0;

/** What the whole drawing says. Each thing is worked out when a rule first asks for it. */
export class DrawingModel {
  readonly info: DrawingInfo;
  readonly passages: readonly Passage[];
  readonly partial: Text | undefined;
  private readonly known = new Map<string, unknown>();

  constructor(private readonly assembly: Assembly) {
    this.info = assembly.info;
    this.passages = assembly.passages;
    this.partial = assembly.partial;
  }

  private once<T>(name: string, workOut: () => T): T {
    if (!this.known.has(name)) this.known.set(name, workOut());
    return this.known.get(name) as T;
  }

  /** What was found is there. What was not found is absent only if the whole drawing was read. */
  found(isFound: boolean): boolean | undefined {
    return isFound || (this.partial ? undefined : false);
  }

  /** A field of the title block as a text that can be pointed at: on the sheet, or else in the drawing file. */
  fieldAt(key: string, text: string): Passage {
    const squeezed = (one: string) => one.replace(/\s/g, "");
    const wanted = squeezed(text);
    return this.passages.find((passage) => squeezed(passage.text) === wanted) ?? this.member(key, text);
  }

  private member(key: string, text: string): Passage {
    const { drawing } = this.assembly.parts[0];
    const { units } = this.info;
    const pointer = this.info[key as keyof DrawingInfo] ? [key] : ["titleBlock", key];
    const annotation: Annotation = { text, locate: () => drawing.locate(["drawing", ...pointer]) };
    return { annotation, text, units, isNumbered: false, allTokens: scan(text, units) };
  }

  get isAssembly(): boolean {
    return this.once("isAssembly", () => isAssemblyDrawing(this.assembly.parts[0], this.info, this.passages));
  }

  get freeSizes(): readonly Passage[] {
    return this.once("freeSizes", () => this.passages.filter(isFreeSize));
  }

  get toleranceNote(): GeneralTolerance | undefined {
    return this.once("toleranceNote", () => findGeneralTolerance(this.passages));
  }

  /** As stated; "" where there is none, and undefined where that cannot be told. */
  get generalTolerance(): string | undefined {
    if (this.info.generalTolerance) return this.info.generalTolerance;
    const note = this.toleranceNote;
    if (note) return note.isCertain ? note.passage.text.trim() : undefined;
    return this.partial ? undefined : "";
  }

  get citations(): readonly Cited[] {
    return this.once("citations", () => {
      const fields = { generalTolerance: this.info.generalTolerance, material: this.info.titleBlock?.material };
      const stated = Object.entries(fields).flatMap(([key, text]) => (text ? this.member(key, text) : []));
      return [...this.passages, ...stated]
        .filter(({ annotation }) => !annotation.isDoubtful)
        .flatMap((passage) => citationsIn(passage.text, passage.allTokens).map((citation) => ({ citation, passage })));
    });
  }

  /** Every text but the parts list's, folded for searching. */
  get foldedTexts(): readonly string[] {
    return this.once("foldedTexts", () =>
      this.passages.flatMap((passage) => (isRow(passage) ? [] : foldText(passage.text))),
    );
  }
}
