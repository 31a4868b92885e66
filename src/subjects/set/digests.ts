import { drawingNumberKey } from "../../callouts/drawing-number.js";
import type { TokenOf } from "../../callouts/scan.js";
import type { Size } from "../../callouts/size.js";
import { classesOf } from "../../callouts/tolerance-class.js";
import { groupBy } from "../../common/collections.js";
import type { DrawingInfo } from "../../common/drawing.js";
import { denoise } from "../../common/numbers.js";
import { clip } from "../../common/text.js";
import { classLimits } from "../../standards/iso286.js";
import type { Assembly, Part, Passage } from "../assembly.js";
import type { Diameter, Digest, Zone } from "../digest.js";
import { isAssemblyDrawing, isRow } from "../drawing/role.js";
import { isPlaceholder, type TitleField, titleField } from "../drawing/title-block.js";

/** A row names its part well within this many signs. */
const LONGEST_ROW = 160;
/** Deviations printed to fewer places than hundredths are no class's rounded ones. */
const COARSEST_ROUNDING = 0.01;

/** Limits such as `41.039/41.000` count from their midpoint, and a fit from the whole millimetre. */
const nominalOf = ({ nominal = 0, fromLimits }: Size): number => (fromLimits ? Math.round(nominal) : nominal);

function zonesOf(size: Size): Zone[] {
  const nominal = nominalOf(size);
  if (size.printed) {
    const shift = (size.nominal ?? 0) - nominal;
    return [{ upper: denoise(size.printed.upper + shift), lower: denoise(size.printed.lower + shift) }];
  }
  return classesOf(size).flatMap(({ name }) => {
    const limits = classLimits(name, nominal);
    return limits ? [{ name, upper: limits.upper, lower: limits.lower }] : [];
  });
}

function diameterOf({ size, text }: TokenOf<"size">, { annotation }: Passage): Diameter[] {
  const zones = size.diameter && !size.misordered ? zonesOf(size) : [];
  if (zones.length === 0) return [];
  const rounding = Math.min(size.printed?.resolution ?? 0, COARSEST_ROUNDING) / 2;
  return [{ text, nominal: nominalOf(size), zones, rounding, place: annotation.locate(text) }];
}

/** Each toleranced diameter once, however often it is drawn. */
function diametersIn(passages: readonly Passage[]): Diameter[] {
  const seen = new Set<string>();
  const diameters: Diameter[] = [];
  for (const passage of passages) {
    if (isRow(passage) || passage.annotation.isDoubtful) continue;
    for (const token of passage.allTokens) {
      if (token.kind !== "size" || seen.has(token.text)) continue;
      seen.add(token.text);
      diameters.push(...diameterOf(token, passage));
    }
  }
  return diameters;
}

const rowsIn = (passages: readonly Passage[]): string[] =>
  passages.filter(isRow).map(({ text }) => clip(text, LONGEST_ROW));

/** A placeholder names no part. */
function ownName(info: DrawingInfo, field: TitleField): string | undefined {
  const text = titleField(info, field);
  return text && !isPlaceholder(text) ? text : undefined;
}

const numberKey = ({ drawing: { info } }: Part) => info.number && drawingNumberKey(info.number);

/** A digest of each sheet that has something to compare. A parts list in a file of its own counts as its sheet's. */
export function digestFiles({ parts, passages, otherFiles, info: shared }: Assembly): Digest[] | undefined {
  const byFile = groupBy(passages, ({ annotation }) => otherFiles.get(annotation) ?? parts[0].path);
  const textsOf = ({ path }: Part) => byFile.get(path) ?? [];
  const lists = parts.filter(({ drawing }) => drawing.info.kind === "parts-list");
  const sheets = parts.filter((part) => !part.drawing.info.kind && textsOf(part).length > 0);
  const isAlone = sheets.length === 1;
  const digests = sheets.flatMap((sheet): Digest[] => {
    const info = isAlone ? shared : sheet.drawing.info;
    const own = textsOf(sheet);
    const hasList = lists.some((list) => isAlone || (numberKey(list) && numberKey(list) === numberKey(sheet)));
    const isAssembly = hasList || isAssemblyDrawing(sheet, info, own);
    const rows = isAssembly ? rowsIn([...own, ...lists.flatMap(textsOf)]) : [];
    const [number, title] = [ownName(info, "number"), ownName(info, "title")];
    const canBeTied = !isAlone || (isAssembly ? rows.length > 0 : Boolean(number || title));
    const diameters = canBeTied && !sheet.drawing.unitsConflict ? diametersIn(own) : [];
    if (!canBeTied || (diameters.length === 0 && !isAssembly)) return [];
    return [{ path: sheet.path, isAssembly, number, title, rows, diameters, partial: sheet.drawing.partial }];
  });
  return digests.length > 0 ? digests : undefined;
}
