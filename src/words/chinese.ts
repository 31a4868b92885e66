// Chinese has two scripts and no gaps between its words, so its words are matched in their own way.

export const HAN = /[\u4e00-\u9fff]/;

/** Each simplified character of the tables, followed by its traditional forms. */
const TRADITIONAL =
  "销銷 钉釘 圆圓 锥錐 开開 弹彈 卷捲 制製 导導 顶頂 钻鑽 预預 铰鉸絞 锪鍃 头頭 许許 贯貫 备備 随隨 机機 装裝 单單 独獨 涂塗 着著 红紅 蓝藍 触觸 积積 " +
  "点點 换換 复複 于於 过過 紧緊 压壓 热熱 无無 键鍵 联聯 连連 径徑 边邊 侧側 进進 离離 纹紋 轴軸 颈頸 轮輪 毂轂 节節 叶葉 带帶 飞飛 车車 桨槳 内內 " +
  "长長 结結 准準 检檢 验驗 测測 规規 钢鋼 丝絲 绳繩 缆纜 夹夾 衬襯 铜銅 张張 载載 负負 齿齒 蜗蝸 挡擋 垫墊 铆鉚 转轉 链鏈 气氣 余餘 注註 并並 后後 " +
  "与與 从從 采採 删刪 废廢 订訂 个個 号號 项項 处處 只隻 颗顆 图圖 术術 为為爲 洁潔 线線 计計 称稱 数數 标標 区區 编編 纸紙 义義 极極 样樣 总總 质質 " +
  "间間 游遊 动動 错錯 镀鍍 时時 钟鐘 见見 说說 书書 艺藝 该該 应應 须須 证證 达達 范範 围圍 锈鏽銹 盖蓋 横橫 经經 纵縱 条條 级級 类類 别別 体體 据據 报報 胀脹 杠槓";

/** Longer words within which a shorter one loses its own meaning: 轴 is a shaft, but 轴承 a bearing. */
const COMPOUNDS = (
  "轴承 轴向 轴套 轴线 轴瓦 热套 红套 套合 液压套装 成套 配套 销轴 联轴器 联轴节 同轴度 销售 注销 撤销 报销 表面 注油 注意 未注 标注 后盖 后端 前后 夹角 夹具 装夹 铰链 铰接 " +
  "钢丝绳 螺丝 丝杠 丝锥 管道 通道 滚道 无键联接 无键连接 不得超过 其余 其他 其它 不得钻通 不许钻通 不允许钻通 不钻通 不得钻穿 不得钻透 不贯穿 不通孔 " +
  "压入深度 至少 不大于 不小于 用于 低于 间距 孔距 中心距 基面距 距离 压到 压至 达到"
).split(" ");

/** Words that are not there when their last character begins another: 锥销轴向 is "the pin, axially", and has no 销轴. */
const NOT_BEFORE: Readonly<Record<string, string>> = { 销轴: "[向线線]" };

const endOf = (word: string): string => (NOT_BEFORE[word] ? `(?!${NOT_BEFORE[word]})` : "");

let forms: Map<string, string> | undefined;

function inEitherScript(word: string): string {
  forms ??= new Map(TRADITIONAL.split(" ").map((all) => [all.charAt(0), `[${all}]`]));
  return [...word].map((character) => forms?.get(character) ?? character).join("");
}

/** The source of a pattern for a word. `synonyms` may contain it without hiding it. */
export function chineseWordPattern(word: string, synonyms: readonly string[]): string {
  const guards = COMPOUNDS.filter((compound) => compound.includes(word) && !synonyms.includes(compound)).map(
    (compound) => {
      const at = compound.indexOf(word);
      return `(?!(?<=${inEitherScript(compound.slice(0, at))})${inEitherScript(compound.slice(at))}${endOf(compound)})`;
    },
  );
  return guards.join("") + inEitherScript(word) + endOf(word);
}
