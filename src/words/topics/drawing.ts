import type { Topic } from "../concepts.js";

export const drawing = {} satisfies Topic;
