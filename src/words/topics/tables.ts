import type { Topic } from "../concepts.js";

export const tables = {
  characteristicColumn: { zh: "特性编号, 特性編號, 气泡号" },
  requirementColumn: { zh: "要求, 图纸要求, 圖面要求, 检验项目, 檢驗項目, 检测项目" },
  nominalColumn: { zh: "公称尺寸, 公稱尺寸, 基本尺寸, 名义值, 標稱值, 标准值" },
  upperColumn: { en: "es", zh: "上偏差, 上极限偏差, 上公差, 上限" },
  lowerColumn: { en: "ei", zh: "下偏差, 下极限偏差, 下公差, 下限" },
  toleranceColumn: { zh: "公差" },
  unitColumn: { zh: "单位, 單位" },
  /** Anywhere in the heading of a column that may hold a tolerance class. */
  classHeading: {
    en: "fit, fits, class, iso, tol*, grade, hole, shaft, bore",
    uk: "посадк*, допуск*, квалітет*, отвір, отвору, вал, вала",
    ru: "посадк*, допуск*, квалитет*, отверсти*, вал, вала",
    de: "*passung*, toleranz*, bohrung, welle",
    zh: "配合, 公差, 孔, 轴, 軸",
  },
  toleranceHeading: { en: "*tol*", uk: "допуск*", ru: "допуск*", zh: "公差" },
  /** Headings of the columns that a table of joints keeps for its owner. */
  bookkeepingColumn: {
    en: "date, status, owner, author, line, row, rev, revision, sheet, plan, drawing, project, unit no, material, cost",
    uk: "дата, статус, автор, аркуш, кресленик, матеріал",
    ru: "дата, статус, автор, лист, чертеж, материал",
    de: "datum, blatt, zeichnung, werkstoff",
    zh: "日期, 材料",
  },
  microns: { en: "µm, um, micron*", uk: "мкм", ru: "мкм", zh: "微米" },
  centimetres: { en: "cm", uk: "см", ru: "см", zh: "厘米" },
  /** What a row of units may hold, besides the units of length. */
  otherUnit: {
    en: "in, µin, uin, n, kn, mpa, n/mm², n/mm2, mm², mm2, °, deg, degrees",
    uk: "н, кн, мпа, мм², мм2, град",
    ru: "н, кн, мпа, мм², мм2, град",
    de: "grad",
  },
  /** The row of a GOST parts list that names its own drawing. */
  assemblyDrawing: {
    en: "assembly drawing",
    uk: "складальн* кресл*, кресл* складальн*",
    ru: "сборочный чертеж, чертеж сборочный",
    de: "zusammenbauzeichnung",
  },
  /** Above a parts list, labels the number of what it lists. */
  assemblyLabel: {
    en: "assembly, assy, assembly no, assy no, assembly number, drawing, dwg, part no, part number, p/n, document no, doc no",
    uk: "кресленик, креслення, № кресл*, номер кресл*",
    ru: "чертеж, № чертежа, номер чертежа",
    de: "zeichnung, baugruppe, sachnummer",
    zh: "图号, 圖號, 代号, 代號",
  },
} satisfies Topic;
