import type { WordTable } from "./concepts.js";

/** Enough to read a parts list to GB standards. Notes in Chinese are not understood beyond these words. */
export const zh: Partial<WordTable> = {
  pin: "销",
  tapered: "圆锥, 锥",
  otherPin: "圆柱, 开口",
  hole: "孔",
  interference: "过盈",
  otherPart: "轴承, 齿轮",
  generalTolerance: "未注尺寸公差, 未注公差",
  positionColumn: "序号",
  nameColumn: "名称",
  markColumn: "代号",
  quantityColumn: "数量",
  standardColumn: "标准",
  remarkColumn: "备注",
};
