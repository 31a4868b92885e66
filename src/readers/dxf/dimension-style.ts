import type { Entity } from "./entity.js";
import type { CadFile } from "./file.js";

const VARIABLES = {
  DIMPOST: 3,
  DIMSCALE: 40,
  DIMASZ: 41,
  DIMEXO: 42,
  DIMEXE: 44,
  DIMRND: 45,
  DIMTP: 47,
  DIMTM: 48,
  DIMTOL: 71,
  DIMLIM: 72,
  DIMTXT: 140,
  DIMLFAC: 144,
  DIMDEC: 271,
  DIMLDRBLK: 341,
};
type Variable = keyof typeof VARIABLES;

/** A dimension's variables: its own overrides in XDATA, then its style's. */
export class DimensionStyle {
  private readonly overrides = new Map<number, Entity>();
  private readonly named: Entity | undefined;

  constructor(dimension: Entity, file: CadFile) {
    this.named = file.dimensionStyles.get(dimension.name(3) || "STANDARD");
    const { tags } = dimension;
    const start = tags.findIndex((tag) => tag.code === 1000 && dimension.textOf(tag).trim() === "DSTYLE");
    // Strict pairs: a value of 47 must not be taken for the variable 47.
    for (let at = start + 2; start >= 0 && tags[at]?.code === 1070; at += 2) {
      this.overrides.set(dimension.numberOf(tags[at]) ?? 0, dimension.slice(at + 1, at + 2));
    }
  }

  number(name: Variable): number | undefined {
    const own = this.overrides.get(VARIABLES[name]);
    return own ? own.numberOf(own.tags[0]) : this.named?.number(VARIABLES[name]);
  }

  text(name: Variable): string {
    const own = this.overrides.get(VARIABLES[name]);
    return own ? own.textOf(own.tags[0]) : (this.named?.text(VARIABLES[name]) ?? "");
  }

  /** What a length is multiplied by before it is printed. A minus only limits that to paper space. */
  get lengthFactor(): number {
    return Math.abs(this.number("DIMLFAC") || 1);
  }
}
