// The drawing's clamps, told apart by their pins' diameters.
import { addTo } from "../../common/collections.js";
import type { Joint } from "../../subjects/joint.js";
import { pinDiameter } from "../../subjects/rope-clamp/fields.js";
import { ropeClamp } from "../../subjects/rope-clamp/type.js";
import { MOST_ALIKE } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { type Stated, Tie } from "../offer.js";
import type { Statement } from "../statement.js";

export class Register {
  readonly clamps: Joint[] = [];
  private readonly bySize = new Map<number | undefined, Joint[]>();

  constructor(private readonly evidence: Evidence) {
    for (const clamp of evidence.ofType(ropeClamp)) {
      this.clamps.push(clamp);
      addTo(this.bySize, pinDiameter(clamp.values), clamp);
    }
  }

  ofSize(size: number | undefined): readonly Joint[] | undefined {
    const clamps = this.bySize.get(size);
    return clamps?.length ? clamps : undefined;
  }

  private create(statement: Statement): Joint {
    const clamp = this.evidence.create(ropeClamp, statement);
    this.clamps.push(clamp);
    return clamp;
  }

  /** The clamps of that size; else one whose size is not known yet, or a new one. */
  enrol(size: number | undefined, statement: Statement): readonly Joint[] {
    const known = size === undefined && this.clamps.length === 1 ? this.clamps : this.ofSize(size);
    if (known) return known;
    const clamps = [this.bySize.get(undefined)?.pop() ?? this.create(statement)];
    this.bySize.set(size, clamps);
    return clamps;
  }

  /** A value for several clamps is ambiguous. */
  offer(clamps: readonly Joint[], statement: Statement, stated: Stated): void {
    if (clamps.length > MOST_ALIKE) this.evidence.offerToAny(ropeClamp, statement, stated);
    else
      for (const clamp of clamps)
        this.evidence.offer(clamp, statement, clamps.length > 1 ? { ...stated, tie: Tie.ambiguous } : stated);
  }
}
