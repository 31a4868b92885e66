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
    en: "unless, uos, unspecified, unstated, not specified, not stated, not indicated, except as noted, general, gen, default, all dim*, all sizes, all other",
    uk: "невказан*, не вказан*, незазначен*, не зазначен*, загальн*, усі розміри, всі розміри, решт*",
    ru: "неуказан*, не указан*, неуказ, общие, все размеры, остальн*",
    de: "allgemein*, allg, alle maße, nicht angegeben*, nicht anders",
    zh: "未注, 未註, 未标, 未標, 一般, 其余尺寸, 其餘尺寸, 普通",
  },
  /** Sizes that have no tolerance of their own. */
  freeSize: {
    en: "without toler*, with no toler*, non-toleranced, open dim*, open toler*",
    uk: "вільн* розмір*, без допуск*",
    ru: "свободн* размер*",
    de: "freimaß*, ohne toleranz*, nicht toleriert*, untoleriert*",
    zh: "自由尺寸, 自由公差",
  },
  anySize: {
    en: "linear, decimal*, dimension*, dims, sizes, length*, machining",
    uk: "розмір*, лінійні",
    ru: "размер*, линейные",
    de: "maße, längenmaß*, linear",
    zh: "尺寸, 线性, 線性",
  },
  /** A general tolerance's class, in words. */
  toleranceGrade: {
    en: "fine, medium, coarse",
    uk: "квалітет*, клас* точності, середн*, груб*",
    ru: "квалитет*, класс* точности, средн*",
    de: "fein, mittel, grob",
    zh: "级, 級",
  },
  geometricTolerance: {
    en: "geometric*, form and position",
    uk: "форми, розташування",
    ru: "формы, расположения",
    de: "form und lage*, lagetoleranz*",
    zh: "形位, 几何, 幾何, 形状, 形狀, 位置",
  },
  assemblyDrawing: {
    en: "assembly, subassembly, assy, general arrangement, exploded view, layout",
    uk: "складальн*, загальн* вигляд*, вигляд загальний, загальний вид, у зборі, в зборі, компонуван*, з'єднання",
    ru: "сборочн*, сборка, общ* вид*, вид общий, в сборе, компоновка, соединение",
    de: "zusammenbau*, *baugruppe*, zsb, gesamtzeichnung",
    zh: "装配图, 裝配圖, 总装, 總裝, 总成, 總成, 部件图, 组件, 組件, 組立",
  },
  /** The code after a drawing's number. */
  assemblyCode: { en: "asm, assy, ga", uk: "ск, вз", ru: "сб, во, ов, гч, мч", de: "zsb, zb" },
  assemblyPrefix: { en: "asm, assy, ga", de: "zsb, zb" },
  /** Headings that only the drawing of a whole product has. */
  productHeading: {
    en: "parts list, bill of materials, assembly drawing",
    uk: "технічна характеристика, складальн* кресл*",
    ru: "техническая характеристика, технические характеристики, сборочный чертеж",
    de: "stückliste, zusammenbauzeichnung",
    zh: "技术特性, 技術特性, 装配图, 裝配圖",
  },
  /** What a title block's cell says until it is filled in: its own name, or a new document's. */
  templateText: {
    en: "title, drawing title, name, part name, drawing name, description, number, part number, part no, drawing number, drawing no, dwg.no, untitled, tbd, part, drawing",
    uk: "найменування, назва, позначення, назва деталі, назва виробу, найменування виробу, без назви, деталь, кресленик",
    ru: "наименование, обозначение, название, наименование изделия, без имени, без названия, чертеж",
    de: "benennung, bezeichnung, titel, ohne titel, unbenannt, zeichnungsnummer, zeichnungs-nr, sachnummer, teil",
    zh: "图样名称, 图样代号, 材料标记, 单位名称, 图名, 图号, 名称, 零件名称, 圖樣名稱, 圖名, 圖號, 未命名, 零件",
  },
  /** How a template asks for a text: "Enter title here". */
  prompt: {
    en: "enter, insert, type, your, here",
    uk: "введіть, впишіть",
    ru: "введите, впишите",
    de: "hier, eingeben, eintragen",
    zh: "请输入, 輸入, 输入",
  },
  /** After these, the 2 of "M8×2" is a count. */
  counted: {
    en: "holes, places, plcs, pl, pcs, off",
    uk: "шт, отв, місця",
    ru: "места",
    de: "stk, stück",
    zh: "个, 個, 处, 處",
  },
  /** Parts that are named by a thread's size and their own thickness. */
  flatPart: {
    en: "washer*, gasket*, shim*, o-ring*, spacer*",
    uk: "шайб*, прокладк*",
    de: "*scheibe*, dichtring*",
    zh: "垫, 墊",
  },
  standardPart: { en: "part", uk: "частина", ru: "часть", de: "teil, t" },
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
