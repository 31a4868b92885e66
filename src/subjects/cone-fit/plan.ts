// One set of new callouts for a joint. Every rule's advice is a part of it, so no two findings ask for different figures.
import { isToleranced, toleranceOf } from "../../callouts/size.js";
import { limitStep, writeLength } from "../../callouts/write.js";
import { denoise, roundUp } from "../../common/numbers.js";
import { type Fields, Unreadable } from "../value-kinds.js";
import { type ConeValues, FIELDS } from "./fields.js";
import { ROUNDING_MARGIN } from "./formulas.js";
import { impliedValues } from "./geometry.js";
import { bearsAtSmallEnd, type ConeModel, coneModel, spreadOf } from "./model.js";
import { cardAngles, cardChanges, centredHubAngle, measurableDiameters } from "./suggestions.js";

/** New callouts by field. */
export type Changes = Record<string, string>;

function slopeLimits(model: ConeModel): Changes | undefined {
  const byCard = cardAngles(model)?.changes;
  if (Object.keys(byCard ?? {}).length > 0 || !bearsAtSmallEnd(model)) return byCard;
  const centred = centredHubAngle(model);
  return centred ? { "hub.angle": centred } : byCard;
}

export function reachableBaseDistance(model: ConeModel): string | undefined {
  const [nominal, spread, { units }] = [model.values.baseDistance?.nominal, spreadOf(model), model.context];
  if (nominal === undefined || !spread) return undefined;
  return `${writeLength(nominal, units)} ±${writeLength(roundUp(spread / 2, 10 * limitStep(units)), units)}`;
}

function baseDistanceLimits(model: ConeModel): Changes | undefined {
  const { baseDistance } = model.values;
  if (!baseDistance || !isToleranced(baseDistance)) return {};
  if (denoise(ROUNDING_MARGIN * (toleranceOf(baseDistance) ?? 0) - (spreadOf(model) ?? 0)) >= 0) return {};
  const reachable = reachableBaseDistance(model);
  return reachable ? { baseDistance: reachable } : undefined;
}

/** In order: each works on the joint as the earlier ones leave it. */
const STEPS = {
  geometry: impliedValues,
  dimensioning: measurableDiameters,
  slopes: slopeLimits,
  diameters: cardChanges,
  baseDistance: baseDistanceLimits,
};
type Step = keyof typeof STEPS;

function changed({ values, context }: ConeModel, changes: Changes): ConeModel {
  const read = Object.entries(changes).map(([field, text]) => {
    const value = (FIELDS as Fields)[field]?.read(text, context.units);
    return [field, value instanceof Unreadable ? undefined : value];
  });
  return coneModel({ ...values, ...Object.fromEntries(read) } as ConeValues, context);
}

interface Plan {
  /** Undefined for a step that lacks what it needs. */
  steps: Partial<Record<Step, Changes | undefined>>;
  all: Changes;
  mended: ConeModel;
}

const plans = new WeakMap<ConeModel, Plan>();

function planOf(model: ConeModel): Plan {
  const known = plans.get(model);
  if (known) return known;
  const plan: Plan = { steps: {}, all: {}, mended: model };
  for (const step of Object.keys(STEPS) as Step[]) {
    const changes = STEPS[step](plan.mended);
    plan.steps[step] = changes;
    Object.assign(plan.all, changes);
    if (changes && Object.keys(changes).length > 0) plan.mended = changed(plan.mended, changes);
  }
  plans.set(model, plan);
  return plan;
}

export const mendedJoint = (model: ConeModel): ConeModel => planOf(model).mended;

/** The final callouts of the fields that these steps change. The last step is the one wanted; it rests on the others. */
export function planned(model: ConeModel, ...wanted: [...Step[], Step]): Changes | undefined {
  const { steps, all } = planOf(model);
  if (!steps.geometry || !steps[wanted.at(-1) as Step]) return undefined;
  const fields = wanted.flatMap((step) => Object.keys(steps[step] ?? {}));
  return Object.fromEntries(fields.map((field) => [field, all[field] ?? ""]));
}
