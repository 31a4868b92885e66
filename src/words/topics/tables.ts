import type { Topic } from "../concepts.js";

export const tables = {} satisfies Topic;
