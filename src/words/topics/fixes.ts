import type { Topic } from "../concepts.js";

export const fixes = {
  /** What a footnote says of the sizes that carry its asterisk. */
  forReference: {
    en: "ref, reference, for information, for info, auxiliary",
    uk: "довідок, довідки, довідков*",
    ru: "справок, справки, справочн*",
    de: "hilfsmaß*, referenzmaß*, informationsmaß*, zur information",
    zh: "参考, 參考",
  },
  /** Words that make the figure beside them a bound or an estimate, and not the value itself. */
  figureQualifier: {
    en: "max, min, maximum, minimum, from, at least, at most, up to, approx, about, less than, more than, greater than, exceed*, over, under, or better, or finer, or less, or more",
    uk: "від, макс, мін, більш*, менш*, щонайбільше, щонайменше, понад, близько, до, вище, нижче, гірше, грубіше",
    ru: "от, мин, более, менее, больше, меньше, свыше, около, выше, ниже, хуже, грубее",
    de: "höchstens, mindestens, mind, maximal, minimal, bis, ca, etwa, oder besser",
    zh: "最大, 最小, 大于, 小于, 大於, 小於, 超过, 超過, 以上, 以下, 以内, 约, 約",
  },
} satisfies Topic;
