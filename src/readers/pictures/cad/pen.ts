// An entity's colour, weight and line type: its own, its layer's or its block's.
import { BLACK, type Colour, PAPER, type Pen } from "../../../common/picture.js";
import type { Entity } from "../../dxf/entity.js";
import type { CadFile } from "../../dxf/file.js";
import { layerOf } from "../../dxf/visibility.js";
import { numbersOf } from "./brush.js";
import { numberedColour } from "./colours.js";

const [COLOUR_BY_BLOCK, COLOUR_BY_LAYER] = [0, 256];
const [WEIGHT_BY_LAYER, WEIGHT_BY_BLOCK] = [-1, -2];
/** Hundredths of a millimetre. */
const [DEFAULT_WEIGHT, HEAVIEST_WEIGHT] = [25, 211];
/** AutoCAD allows a line type twelve dashes. */
const MOST_DASHES = 12;

export interface Properties {
  layer: string;
  colour: Colour;
  /** Hundredths of a millimetre. */
  weight: number;
  lineType: string;
}

/** What "by block" means outside any block. */
export const PLAIN: Properties = { layer: "0", colour: BLACK, weight: DEFAULT_WEIGHT, lineType: "" };

function ownColour(owner: Entity | undefined): Colour {
  const exact = owner?.number(420);
  if (exact === undefined) return numberedColour(Math.abs(owner?.number(62) ?? 7));
  const colour = exact & 0xffffff;
  // Only a hatch is white in order to hide something. A white line was drawn on a black screen.
  return colour === PAPER && owner?.type !== "HATCH" ? BLACK : colour;
}

function colourOf(entity: Entity, layer: Entity | undefined, block: Properties): Colour {
  const number = entity.number(62) ?? COLOUR_BY_LAYER;
  if (number === COLOUR_BY_BLOCK) return block.colour;
  return ownColour(number === COLOUR_BY_LAYER && !entity.tag(420) ? layer : entity);
}

function weightOf(entity: Entity, layer: Entity | undefined, block: Properties): number {
  const own = entity.number(370) ?? WEIGHT_BY_LAYER;
  if (own === WEIGHT_BY_BLOCK) return block.weight;
  const weight = own === WEIGHT_BY_LAYER ? layer?.number(370) : own;
  return weight !== undefined && weight >= 0 && weight <= HEAVIEST_WEIGHT ? weight : DEFAULT_WEIGHT;
}

function lineTypeOf(entity: Entity, layer: Entity | undefined, block: Properties): string {
  const own = entity.name(6) || "BYLAYER";
  if (own === "BYBLOCK") return block.lineType;
  return own === "BYLAYER" ? (layer?.name(6) ?? "") : own;
}

export function propertiesOf(entity: Entity, file: CadFile, block: Properties): Properties {
  const name = layerOf(entity, block.layer);
  const layer = file.layers.get(name);
  return {
    layer: name,
    colour: colourOf(entity, layer, block),
    weight: weightOf(entity, layer, block),
    lineType: lineTypeOf(entity, layer, block),
  };
}

/** A line type lists dashes, dots and negative gaps in any order. A pen's dashes and gaps alternate. */
function alternating(lengths: readonly number[]): number[] {
  const dashes = [0];
  for (const length of lengths) {
    const isInGap = dashes.length % 2 === 0;
    if (length < 0 === isInGap) dashes.push((dashes.pop() ?? 0) + Math.abs(length));
    else dashes.push(Math.abs(length));
  }
  if (dashes.length === 1) return [];
  return dashes.length % 2 === 0 ? dashes : [...dashes, 0];
}

export function penOf({ colour, weight, lineType }: Properties, file: CadFile, dashScale: number): Pen {
  const type = file.lineTypes.get(lineType);
  const dashes = type ? alternating(numbersOf(type, 49).slice(0, MOST_DASHES)) : [];
  return { colour, weight: weight / 100, dashes: dashes.map((dash) => dash * Math.abs(dashScale)) };
}
