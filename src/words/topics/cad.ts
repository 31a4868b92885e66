import type { Topic } from "../concepts.js";

export const cad = {
  /** In the name of a block or an attribute, where words are often run together. */
  roughnessBlock: {
    en: "*rough*, *surf*, *finish*",
    uk: "*шорстк*",
    ru: "*шерох*",
    de: "*rauh*",
    zh: "粗糙度, 光洁度, 光潔度, ccd",
  },
} satisfies Topic;
