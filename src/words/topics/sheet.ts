import type { Topic } from "../concepts.js";

export const sheet = {} satisfies Topic;
