import type { Topic } from "../concepts.js";

export const drawing = {
  anyTolerance: {
    // The stem is also Polish, French, Spanish, Romanian and Czech.
    en: "*toler*, toller*, tol, tols",
    uk: "допуск, допуски, допусків, допуском, допусками, відхил*, квалітет*",
    ru: "допусков, отклонени*, откл, квалитет*",
    de: "*abweichung*, *abmaß*",
    zh: "公差, 偏差",
  },
  unstated: {
    en: "unless, unspecified, unstated, not specified, not stated, not indicated, except as noted, general, default, all dim*, all sizes, all other",
    uk: "невказан*, не вказан*, незазначен*, не зазначен*, загальн*, усі розміри, всі розміри, решт*, вільн* розмір*",
    ru: "неуказан*, не указан*, неуказ, общие, все размеры, остальн*, свободн* размер*",
    de: "allgemein*, allg, freimaß*, ohne toleranz*, nicht toleriert*, untoleriert*, alle maße, nicht angegeben*",
    zh: "未注, 未註, 未标, 未標, 一般, 自由尺寸, 自由公差, 其余尺寸, 其餘尺寸, 普通",
  },
  geometricTolerance: {
    en: "geometric*, form and position",
    uk: "форми, розташування",
    ru: "формы, расположения",
    de: "form und lage*, lagetoleranz*",
    zh: "形位, 几何, 幾何, 形状, 形狀, 位置",
  },
  assemblyDrawing: {
    en: "assembly, subassembly, assy, general arrangement, exploded view",
    uk: "складальн*, загальн* вигляд*, вигляд загальний, загальний вид, у зборі, в зборі",
    ru: "сборочн*, сборка, общ* вид*, вид общий, в сборе",
    de: "zusammenbau*, *baugruppe*, zsb, gesamtzeichnung",
    zh: "装配图, 裝配圖, 总装, 總裝, 总成, 總成, 部件图, 组件, 組件, 組立",
  },
  /** The code after a drawing's number. */
  assemblyCode: { en: "asm, assy, ga", uk: "ск, вз", ru: "сб, во, гч, мч" },
  /** Headings that only the drawing of a whole product has. */
  productHeading: {
    en: "parts list, bill of materials, assembly drawing",
    uk: "технічна характеристика, складальн* кресл*",
    ru: "техническая характеристика, технические характеристики, сборочный чертеж",
    de: "stückliste, zusammenbauzeichnung",
    zh: "技术特性, 技術特性, 装配图, 裝配圖",
  },
  templateText: {
    en: "title, drawing title, part name, drawing name, part number, drawing number, dwg no, untitled, tbd, enter title, part1, drawing1",
    uk: "найменування, назва, позначення, назва деталі",
    ru: "наименование, обозначение, название, наименование изделия, деталь1",
    de: "benennung, zeichnungsnummer, sachnummer, teil1",
    zh: "图样名称, 图样代号, 材料标记, 单位名称, 图名, 图号, 零件名称, 圖樣名稱, 圖名, 圖號, 零件1",
  },
  /** Parts that are named by a thread's size and their own thickness. */
  flatPart: {
    en: "washer*, gasket*, shim*, o-ring*, spacer*",
    uk: "шайб*, прокладк*",
    de: "*scheibe*, dichtring*",
    zh: "垫, 墊",
  },
  accuracyClass: {
    en: "accuracy class, class",
    uk: "клас* точності, кл. точн, клас",
    ru: "класс* точности, класс",
    de: "genauigkeitsklasse, klasse",
    zh: "精度等级, 精度等級",
  },
  materialName: {
    en: "steel, stainless, cast iron, bronze, brass, aluminium, aluminum, aisi",
    uk: "сталь, ст, чавун, бронза, латунь, сч",
    ru: "чугун",
    de: "stahl, gusseisen, messing",
    zh: "钢, 鋼, 铸铁",
  },
} satisfies Topic;
