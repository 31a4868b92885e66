import type { Topic } from "../concepts.js";

export const fixes = {} satisfies Topic;
