import type { Topic } from "../concepts.js";

export const units = {
  dimensions: {
    en: "dimension*, dim, dims, dimn*, size, sizes, unit, units, measurements, drawn",
    uk: "розмір*, одиниц*",
    ru: "размер*, единиц*",
    de: "*maße, maßangabe*, maßeinheit*, abmessung*, einheit*, bemaßung*",
    zh: "尺寸, 单位, 單位",
  },
  millimetres: {
    en: "mm, millimet*, metric",
    uk: "мм, міліметр*",
    ru: "мм, миллиметр*",
    de: "mm",
    zh: "毫米, 公厘, 公釐",
  },
  inches: { en: "inch, inches, imperial", uk: "дюйм*", ru: "дюйм*", de: "zoll", zh: "英寸, 英吋, 英制" },
  someDimensions: {
    en: "bracket*, parenthes*, dual, secondary, alternate, thread*, pipe*, reference, ref, table",
    uk: "дужк*, різь*, труб*, таблиц*",
    ru: "скобк*, резьб*, труб*, таблиц*",
    de: "klammer*, gewinde*, rohr*, tabelle*",
    zh: "括号, 括號, 螺纹, 螺紋",
  },
  documentSuffix: {
    en: "assy, asm, assembly, bom, pl, parts list, sb, sp, ck",
    uk: "сб, ск, сп, специфікація",
    ru: "сб, сп, спецификация",
    de: "zsb, stl, stückliste",
    zh: "装配图, 裝配圖, 明细表, 明細表",
  },
} satisfies Topic;
