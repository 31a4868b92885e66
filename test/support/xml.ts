const escaped = (value) => String(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const ATTRIBUTES = new Set(["id", "type", "kind", "number", "title", "units", "standard", "diameter", "length"]);

function element(name, value, indent) {
  if (typeof value !== "object") return `${indent}<${name}>${escaped(value)}</${name}>\n`;
  const members = Array.isArray(value)
    ? value.map((item) => [name.endsWith("s") ? name.slice(0, -1) : "item", item])
    : Object.entries(value);
  const stated = members.filter(([, member]) => member !== undefined);
  const attributes = stated
    .filter(([key]) => ATTRIBUTES.has(key))
    .map(([key, member]) => ` ${key}="${escaped(member)}"`);
  const children = stated
    .filter(([key]) => !ATTRIBUTES.has(key))
    .map(([key, member]) => element(key, member, `${indent}  `));
  return `${indent}<${name}${attributes.join("")}${children.length > 0 ? `>\n${children.join("")}${indent}</${name}>` : "/>"}\n`;
}

/** A drawing file as XML, with some values as attributes and some as elements. */
export const toXml = ({ drawing, ...lists }) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${element("drawing", { ...drawing, ...lists }, "")}`;
