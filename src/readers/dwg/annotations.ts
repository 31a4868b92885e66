// The DWG entities that hold text, or say where it stands.
import {
  type AttributeBase,
  type CadObject,
  type Dimension,
  DimensionAligned,
  DimensionAngular2Line,
  DimensionAngular3Pt,
  DimensionArc,
  DimensionDiameter,
  DimensionLinear,
  DimensionOrdinate,
  DimensionRadius,
  type Insert,
  type Leader,
  type LeaderRoot,
  type MText,
  type MultiLeader,
  type TableEntity,
  type TextEntity,
  type Viewport,
} from "@node-projects/acad-ts";
import { degrees, each, facing, type Group, handleOf, type Mappers } from "./groups.js";

const lineOfText = (text: TextEntity, verticalCode: number): Group[] => [
  [1, text.value],
  [7, text.style.name],
  [10, text.insertPoint],
  [11, text.alignmentPoint],
  [40, text.height],
  [41, text.widthFactor],
  [50, degrees(text.rotation)],
  [51, degrees(text.obliqueAngle)],
  [71, text.mirror],
  [72, text.horizontalAlignment],
  [verticalCode, text.verticalAlignment],
  facing(text),
];

const paragraphs = (text: MText): Group[] => [
  [1, text.value],
  [7, text.style.name],
  [10, text.insertPoint],
  [11, text.alignmentPoint],
  [40, text.height],
  [41, text.rectangleWidth],
  [44, text.lineSpacing],
  [45, text.backgroundScale],
  [90, text.backgroundFillFlags],
  [71, text.attachmentPoint],
  facing(text),
];

function attribute(text: AttributeBase): Group[] {
  const embedded: Group[] = text.mText ? [[101, "Embedded Object"], ...paragraphs(text.mText)] : [];
  return [[2, text.tag], [70, text.flags], ...lineOfText(text, 74), ...embedded];
}

const insert = (entity: Insert): Group[] => [
  [2, entity.block?.name],
  [10, entity.insertPoint],
  [41, entity.xScale],
  [42, entity.yScale],
  [44, entity.columnSpacing],
  [45, entity.rowSpacing],
  [50, degrees(entity.rotation)],
  [70, entity.columnCount],
  [71, entity.rowCount],
  facing(entity),
];

const EXTENDED_HANDLE = 1005;

/** What an object keeps for AutoCAD itself: a dimension's overrides, or a text style's font. */
export function extendedData(object: CadObject): Group[] {
  const records = object.extendedData.tryGetByName("ACAD").value?.records ?? [];
  return records.map(({ code, rawValue }) => {
    if (code === EXTENDED_HANDLE) return [code, Number(rawValue).toString(16)];
    return [code, typeof rawValue === "number" ? rawValue : String(rawValue)];
  });
}

/** Groups 13 to 16. */
function definingPoints(entity: Dimension) {
  if (entity instanceof DimensionAligned) return [entity.firstPoint, entity.secondPoint];
  if (entity instanceof DimensionArc) return [entity.firstPoint, entity.secondPoint, entity.center];
  if (entity instanceof DimensionOrdinate) return [entity.featureLocation, entity.leaderEndpoint];
  if (entity instanceof DimensionAngular3Pt) return [entity.firstPoint, entity.secondPoint, entity.angleVertex];
  if (entity instanceof DimensionAngular2Line)
    return [entity.firstPoint, entity.secondPoint, entity.angleVertex, entity.dimensionArc];
  const isRadial = entity instanceof DimensionRadius || entity instanceof DimensionDiameter;
  return isRadial ? [undefined, undefined, entity.angleVertex] : [];
}

const dimension = (entity: Dimension): Group[] => [
  [1, entity.text],
  [2, entity.block?.name],
  [3, entity.style.name],
  [10, entity.definitionPoint],
  [11, entity.textMiddlePoint],
  ...definingPoints(entity).map((point, index): Group => [13 + index, point]),
  [50, entity instanceof DimensionLinear ? degrees(entity.rotation) : undefined],
  [70, entity.flags],
  facing(entity),
  ...extendedData(entity),
];

const leader = (entity: Leader): Group[] => [
  [3, entity.style.name],
  [71, entity.arrowHeadEnabled],
  [72, entity.pathType],
  ...each(10, entity.vertices),
  [340, handleOf(entity.associatedAnnotation)],
  ...extendedData(entity),
];

const leaderRoot = (root: LeaderRoot): Group[] => [
  [302, "LEADER{"],
  [10, root.connectionPoint],
  [11, root.direction],
  [40, root.landingDistance],
  ...root.lines.flatMap((line): Group[] => [[304, "LEADER_LINE{"], ...each(10, line.points), [305, "}"]]),
  [303, "}"],
];

function leaderContent({ contextData: content }: MultiLeader): Group[] {
  if (!content.hasTextContents) {
    return [
      [341, handleOf(content.blockContent)],
      [15, content.blockContentLocation],
      [16, content.blockContentScale],
      [46, content.blockContentRotation],
    ];
  }
  return [
    [304, content.textLabel],
    [340, handleOf(content.textStyle)],
    [12, content.textLocation],
    [13, content.direction],
    [43, content.boundaryWidth],
    [45, content.lineSpacingFactor],
    [171, content.textAttachmentPoint],
  ];
}

const multileader = (entity: MultiLeader): Group[] => [
  [300, "CONTEXT_DATA{"],
  [10, entity.contextData.contentBasePoint],
  [41, entity.contextData.textHeight],
  [140, entity.contextData.arrowheadSize],
  [174, entity.contextData.textLeftAttachment],
  [175, entity.contextData.textRightAttachment],
  ...leaderContent(entity),
  ...entity.contextData.leaderRoots.flatMap(leaderRoot),
  [301, "}"],
  [170, entity.pathType],
  [291, entity.enableDogleg],
  [342, handleOf(entity.arrowhead)],
  ...entity.blockAttributes.map(({ text }): Group => [302, text]),
];

function table(entity: TableEntity): Group[] {
  const cells = entity.rows.flatMap((row) => row.cells);
  const texts = cells.map(({ contents }) =>
    contents.map(({ cadValue }) => cadValue.formattedValue || String(cadValue.value ?? "")).join(" "),
  );
  return [
    [2, entity.block?.name],
    [10, entity.insertPoint],
    [11, entity.horizontalDirection],
    [92, entity.columns.length],
    ...entity.rows.map(({ height }): Group => [141, height]),
    ...entity.columns.map(({ width }): Group => [142, width]),
    ...texts.flatMap((text): Group[] => [
      [171, 1],
      [302, text],
    ]),
  ];
}

const viewport = (entity: Viewport): Group[] => [
  [10, entity.center],
  [12, entity.viewCenter],
  [16, entity.viewDirection],
  [36, entity.viewDirection.z],
  [17, entity.viewTarget],
  [40, entity.width],
  [41, entity.height],
  [45, entity.viewHeight],
  [51, degrees(entity.twistAngle)],
  [90, entity.status],
  ...each(331, entity.frozenLayers.map(handleOf)),
  [340, handleOf(entity.boundary)],
];

export const ANNOTATIONS: Mappers = {
  TEXT: (text: TextEntity) => lineOfText(text, 73),
  MTEXT: paragraphs,
  ATTRIB: attribute,
  ATTDEF: attribute,
  INSERT: insert,
  DIMENSION: dimension,
  ARC_DIMENSION: dimension,
  LEADER: leader,
  MULTILEADER: multileader,
  ACAD_TABLE: table,
  VIEWPORT: viewport,
};
