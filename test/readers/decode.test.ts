import { expect, test } from "vitest";
import { decodeText } from "../../src/readers/decode.js";
import { doubleByte, windows1251, windows1252 } from "../support/code-pages.js";

const row = (name) => `Item,Name,Qty\n1,${name},2\n`;

test.each([
  ["gbk", "圆锥销 10×70 GB/T 117"],
  ["gbk", "销 A8×30"],
  ["gbk", "圆锥 1:50"],
  ["gbk", "圆锥圆柱销"],
  ["gbk", "Штифт 10×70 ГОСТ 9465-79"],
  ["shift_jis", "Штифт 10×70 ГОСТ 9465-79"],
  ["big5", "圓錐銷 10×70"],
  ["shift_jis", "テーパピン 8×60"],
  ["shift_jis", "六角穴付ボルト M8"],
  ["euc-kr", "테이퍼 핀 8×60"],
])("undeclared %s is read: %s", (encoding, name) => {
  expect(decodeText(doubleByte(row(name), encoding)).text).toBe(row(name));
});

test.each(["פין קוני", "Կոնաձև գամ", "Ґнучкии\u0306 вал"])("UTF-8 stays UTF-8: %s", (name) => {
  expect(decodeText(Buffer.from(row(name))).text).toBe(row(name));
});

test.each([
  [windows1251, "Вал"],
  [windows1251, "ШТИФТ 10х70"],
  [windows1252, "Gehäuse Ø40"],
])("%o is not taken for a double-byte code page: %s", (encode, name) => {
  expect(decodeText(encode(row(name))).text).toBe(row(name));
});

test.each([
  ["gbk", "轴 键 垫圈 螺母 箱盖 齿轮 螺栓 端盖 套筒 油标"],
  ["big5", "軸 鍵 墊圈 螺帽 齒輪 螺栓 端蓋 襯套 軸承"],
  ["shift_jis", "軸 座金 歯車 軸受 ナット ばね 本体"],
  ["euc-kr", "축 핀 와셔 너트 기어 볼트 커버 베어링"],
])("a single word in %s is read rightly or refused", (encoding, words) => {
  const isGarbled = (word) => {
    try {
      return decodeText(doubleByte(row(word), encoding)).text !== row(word);
    } catch (error) {
      return !/encoding cannot be told/.test(error.message);
    }
  };
  expect(words.split(" ").filter(isGarbled)).toEqual([]);
});
