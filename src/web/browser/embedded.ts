// What ../document.ts has put into the page.
import { one } from "../../reports/html/browser/dom.js";
import type { PageSettings, Payload } from "../parts.js";

const dataOf = (id: string): unknown => JSON.parse(one(document, `#${id}`).textContent ?? "");

export const SETTINGS = dataOf("settings") as PageSettings;
export const PAYLOAD = dataOf("payload") as Payload;
