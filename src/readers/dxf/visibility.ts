// What does not print does not count.
import type { Entity } from "./entity.js";
import type { CadFile } from "./file.js";

interface HiddenLayers {
  /** These hide an inserted block whole. */
  frozen: Set<string>;
  /** Switched off or not plotted: these hide only what lies on them. */
  unprinted: Set<string>;
}

/** The layer of a dimension's definition points, which never prints. */
const DEFPOINTS = "DEFPOINTS";
const hiddenLayersOf = new WeakMap<CadFile, HiddenLayers>();

function hiddenLayers(file: CadFile): HiddenLayers {
  const layers = [...file.layers].filter(([name]) => name !== DEFPOINTS);
  const namesOf = (test: (layer: Entity) => boolean) => layers.filter(([, one]) => test(one)).map(([name]) => name);
  // LibreDWG writes every layer as switched off or as not plotted, which no drawing is.
  const unlessAll = (names: string[]) => (names.length < layers.length ? names : []);
  const off = unlessAll(namesOf((layer) => (layer.number(62) ?? 0) < 0));
  const notPlotted = unlessAll(namesOf((layer) => layer.number(290) === 0));
  return {
    frozen: new Set(namesOf((layer) => ((layer.number(70) ?? 0) & 1) === 1)),
    unprinted: new Set([DEFPOINTS, ...off, ...notPlotted]),
  };
}

/** Inside a block, layer 0 stands for the layer of the insertion. */
export function layerOf(entity: Entity, inherited = "0"): string {
  const own = entity.name(8);
  return own === "0" || own === "" ? inherited : own;
}

export function isShown(entity: Entity, file: CadFile, inherited = "0"): boolean {
  const hidden = hiddenLayersOf.get(file) ?? hiddenLayers(file);
  hiddenLayersOf.set(file, hidden);
  const layer = layerOf(entity, inherited);
  if (entity.number(60) === 1 || hidden.frozen.has(layer)) return false;
  return entity.type === "INSERT" || !hidden.unprinted.has(layer);
}
