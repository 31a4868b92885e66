// The drawing's cones, told apart by their tapers.
import { addTo } from "../../common/collections.js";
import type { ConeFields } from "../../subjects/cone-fit/fields.js";
import { coneFit } from "../../subjects/cone-fit/type.js";
import type { Joint } from "../../subjects/joint.js";
import type { Evidence } from "../evidence.js";
import type { Statement } from "../statement.js";
import { tapersIn } from "./naming.js";

export type Cone = Joint<ConeFields>;

export class Register {
  readonly cones: Cone[];
  private readonly byTaper = new Map<number | undefined, Cone[]>();
  private readonly tapers = new Map<Joint, number | undefined>();

  constructor(private readonly evidence: Evidence) {
    this.cones = evidence.ofType(coneFit);
    for (const cone of this.cones) this.setTaper(cone, cone.values.taper);
  }

  private setTaper(cone: Cone, taper: number | undefined): Cone {
    this.tapers.set(cone, taper);
    addTo(this.byTaper, taper, cone);
    return cone;
  }

  private create(statement: Statement): Cone {
    const cone = this.evidence.create(coneFit, statement);
    this.cones.push(cone);
    return cone;
  }

  /** The cone that a note on pressing is about: the one of its taper, one whose taper is not known yet, or a new one. */
  enrol(statement: Statement): Cone {
    const taper = tapersIn(statement)[0]?.taper;
    const known = taper === undefined ? this.cones[0] : this.byTaper.get(taper)?.[0];
    return known ?? this.setTaper(this.byTaper.get(undefined)?.pop() ?? this.create(statement), taper);
  }

  ofTaper(taper: number | undefined): readonly Cone[] | undefined {
    return this.byTaper.get(taper);
  }

  taperOf(cone: Joint): number | undefined {
    return this.tapers.get(cone);
  }
}
