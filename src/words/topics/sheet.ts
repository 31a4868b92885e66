import type { Topic } from "../concepts.js";

export const sheet = {
  positionColumn: { zh: "序號, 件号, 件號, 项目号, 項次, 项次, 编号, 編號" },
  nameColumn: { zh: "名稱, 零件名称, 零件名稱, 名称及规格, 名称与规格, 品名, 说明, 描述" },
  markColumn: { zh: "代號, 图号, 圖號, 零件号, 零件代号, 图号或标准号" },
  quantityColumn: { zh: "數量, 件数, 件數" },
  standardColumn: { zh: "標準, 标准号, 国标, 标准及规格, 规格及标准, 规格及标准代号" },
  sizeColumn: { zh: "规格, 規格" },
  remarkColumn: { zh: "備註, 附注" },

  numberLabel: {
    en: "dwg, dwg number, dwg #, drawing #, drw no, doc no, document no, identification number, id no",
    de: "dokumentnummer, dokumenten-nr, zeichnung nr",
    zh: "图号, 图样代号, 圖號, 圖樣代號, 图纸编号, 代号",
  },
  /** Stands for the drawing's number where the block has none of its own. */
  partNumberLabel: {
    en: "part no, part number, part #, p/n",
    de: "sachnummer, teilenummer, artikelnummer",
    zh: "零件号, 零件代号",
  },
  titleLabel: {
    en: "part name, description, title/name",
    de: "bezeichnung",
    zh: "图名, 图样名称, 名称, 零件名称, 图纸名称, 圖名, 圖樣名稱, 名稱",
  },
  revisionLabel: { en: "rev, revision, issue", de: "änd, index, änderungsindex", zh: "版本, 版次" },
  materialLabel: {
    en: "material, matl",
    uk: "матеріал",
    ru: "материал",
    de: "werkstoff",
    zh: "材料, 材质, 材質, 材料标记, 材料名称",
  },
  scaleLabel: { en: "scale", uk: "масштаб, масшт", de: "maßstab", zh: "比例, 图纸比例" },
  massLabel: { en: "weight, mass", de: "gewicht, masse", zh: "重量, 质量, 質量" },
  /** Heads the boxes for the stage of design, around which ESKD and GB place their unlabelled fields. */
  stageLabel: { uk: "літ, літера", ru: "лит, литер, литера", zh: "阶段标记, 图样标记, 階段標記, 圖樣標記" },
  /** The other printed words of a title block, by which it is found. */
  blockLabel: {
    en:
      "drawn, drawn by, checked, checked by, chk'd, approved, approved by, appv'd, eng appr, mfg appr, mfg, q.a, qa, date, " +
      "signature, sheet, sheet of, size, finish, created by, designed by, document type, document status, date of issue, dept, " +
      "technical reference, legal owner, name, standard, state, changes",
    uk: "зм, змін, арк, аркуш, аркушів, № докум, підп, підпис, дата, розроб, розробив, перев, перевір, перевірив, затв, затверд",
    ru: "изм, n докум, лист, листов, подп, подпись, разраб, пров, провер, проверил, чертил, т.контр, н.контр, утв",
    de: "datum, bearb, gepr, gez, gezeichnet, geprüft, kontrolliert, norm, blatt, zust, änderung, erstellt durch, genehmigt von, dokumentenart",
    zh:
      "设计, 制图, 绘图, 描图, 审核, 校核, 校对, 审阅, 审定, 工艺, 批准, 标准化, 标记, 处数, 分区, 更改文件号, 签名, 签字, 日期, " +
      "年月日, 数量, 件数, 班级, 学号, 姓名, 成绩, 共张, 第张, 共张第张, 共页, 第页, 投影符号, 設計, 製圖, 繪圖, 審核, 核准",
  },
  /** Names the drawing's owner, which is printed as large as its title. */
  organisation: {
    en: "university, college, institute, inc, ltd, llc, corp, corporation, company",
    uk: "університет, інститут, кафедра, тов, пат, гр",
    ru: "университет, институт, ооо, оао, группа",
    de: "gmbh, hochschule, universität",
    zh: "大学, 学院, 学校, 公司, 厂, 研究, 大學, 學院, 班, 专业, 课程设计, 毕业设计, 作业",
  },
  /** Printed under the title, in the same cell. */
  documentKind: {
    uk: "складальн* кресл*, кресленик загального виду",
    ru: "сборочный чертеж, чертеж общего вида",
  },
} satisfies Topic;
