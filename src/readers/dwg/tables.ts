// A DWG's header variables, layers and styles.
import type {
  CadDocument,
  Color,
  DimensionStyle,
  Layer,
  LineType,
  TableEntry,
  TextStyle,
} from "@node-projects/acad-ts";
import type { Entity } from "../dxf/entity.js";
import type { CadFile } from "../dxf/file.js";
import { extendedData } from "./annotations.js";
import { degrees, each, type Group, handleOf, recordOf } from "./groups.js";

/** White, or black on paper. It stands beside an exact colour, where DXF has the nearest numbered one. */
const PLAIN_COLOUR = 7;

export const colour = (value: Color, sign = 1): Group[] => [
  [62, sign * (value.isTrueColor ? PLAIN_COLOUR : value.index)],
  [420, value.isTrueColor ? (value.r << 16) | (value.g << 8) | value.b : undefined],
];

const layer = (entry: Layer): Group[] => [
  [6, entry.lineType?.name],
  ...colour(entry.color, entry.isOn ? 1 : -1),
  [70, entry.layerFlags],
  [290, entry.plotFlag],
  [370, entry.lineWeight],
];

const dimensionStyle = (style: DimensionStyle): Group[] => [
  [3, style.postFix],
  [40, style.scaleFactor],
  [41, style.arrowSize],
  [42, style.extensionLineOffset],
  [44, style.extensionLineExtension],
  [45, style.rounding],
  [47, style.plusTolerance],
  [48, style.minusTolerance],
  [71, style.generateTolerances],
  [72, style.limitsGeneration],
  [140, style.textHeight],
  [144, style.linearScaleFactor],
  [271, style.decimalPlaces],
  [341, handleOf(style.leaderArrow)],
];

const textStyle = (style: TextStyle): Group[] => [
  [3, style.filename],
  [4, style.bigFontFilename],
  [41, style.width],
  [50, degrees(style.obliqueAngle)],
  ...extendedData(style),
];

const lineType = ({ segments }: LineType): Group[] =>
  each(
    49,
    segments.map(({ length }) => length),
  );

function byName<T extends TableEntry>(type: string, table: Iterable<T> | null, groupsOf: (entry: T) => Group[]) {
  const records = [...(table ?? [])].map((one) =>
    recordOf(type, [[2, one.name], [5, handleOf(one)], ...groupsOf(one)]),
  );
  return new Map(records.map((record) => [record.name(2), record]));
}

function headerVariables({ header }: CadDocument): Map<string, Entity> {
  const variables: Record<string, Group> = {
    $INSUNITS: [70, header?.insUnits],
    $LTSCALE: [40, header?.lineTypeScale],
    $PSLTSCALE: [70, header?.paperSpaceLineTypeScaling],
    $EXTMIN: [10, header?.modelSpaceExtMin],
    $EXTMAX: [10, header?.modelSpaceExtMax],
  };
  return new Map(Object.entries(variables).map(([name, group]) => [name, recordOf("SECTION", [group])]));
}

export const tablesOf = (document: CadDocument): Partial<CadFile> => ({
  header: headerVariables(document),
  layers: byName("LAYER", document.layers, layer),
  dimensionStyles: byName("DIMSTYLE", document.dimensionStyles, dimensionStyle),
  textStyles: byName("STYLE", document.textStyles, textStyle),
  lineTypes: byName("LTYPE", document.lineTypes, lineType),
});
