// A drawing's records, as DXF and DWG both give them.
import type { Entity } from "./entity.js";

export interface Block {
  name: string;
  definition: Entity;
  entities: Entity[];
}

export interface Layout {
  name: string;
  entities: Entity[];
  /** The LAYOUT object, where the file has one. */
  definition?: Entity;
}

/** Tables and blocks are keyed by their names in capitals. */
export interface CadFile {
  header: Map<string, Entity>;
  layers: Map<string, Entity>;
  dimensionStyles: Map<string, Entity>;
  lineTypes: Map<string, Entity>;
  textStyles: Map<string, Entity>;
  blocks: Map<string, Block>;
  /** A block's name by the handle of its record. */
  blockNames: Map<string, string>;
  /** Model space first, then the paper layouts in the order of their tabs. */
  layouts: Layout[];
  /** The types of the objects that hold text and could not be read. */
  unread: string[];
}

export const MODEL = "Model";
/** Begins the name of a block that holds the picture of an add-on's object. */
export const PROXY_BLOCK = "*PROXY ";

export const emptyFile = (): CadFile => ({
  header: new Map(),
  layers: new Map(),
  dimensionStyles: new Map(),
  lineTypes: new Map(),
  textStyles: new Map(),
  blocks: new Map(),
  blockNames: new Map(),
  layouts: [],
  unread: [],
});

/** The table that holds each type of entry. */
export const TABLES: Readonly<Record<string, "layers" | "dimensionStyles" | "lineTypes" | "textStyles">> = {
  LAYER: "layers",
  DIMSTYLE: "dimensionStyles",
  LTYPE: "lineTypes",
  STYLE: "textStyles",
};

const SPACE_BLOCK = /^[*$](PAPER|MODEL)_SPACE(\d*)$/;
const TAB_ORDER = 71;

/** A LAYOUT begins with its plot settings, which use the same codes, so its own values are the last. */
const lastTag = (layout: Entity | undefined, code: number) => layout?.tags.findLast((tag) => tag.code === code);

/** The layouts that the file's blocks of model and paper space hold, named by their LAYOUT objects. */
export function layoutsOf({ blocks, blockNames }: CadFile, definitions: readonly Entity[]): Layout[] {
  const byBlock = new Map(
    definitions.map((layout) => [blockNames.get(layout.textOf(lastTag(layout, 330)).trim().toUpperCase()), layout]),
  );
  const model: Layout = { name: MODEL, entities: [] };
  const papers: Layout[] = [];
  for (const [blockName, { entities }] of blocks) {
    const [, space, number] = SPACE_BLOCK.exec(blockName) ?? [];
    const definition = byBlock.get(blockName);
    if (space === "MODEL") {
      model.entities = model.entities.concat(entities);
      model.definition ??= definition;
    } else if (space) {
      const unnamed = number ? `Paper space ${Number(number) + 2}` : "Paper space";
      papers.push({ name: definition?.textOf(lastTag(definition, 1)).trim() || unnamed, entities, definition });
    }
  }
  const tabOf = ({ definition }: Layout) => definition?.numberOf(lastTag(definition, TAB_ORDER)) ?? 0;
  return [model, ...papers.sort((a, b) => tabOf(a) - tabOf(b))];
}
