// The drawing file, once JSON or XML has been turned into plain data.

import { decodePasted } from "../callouts/cad-codes.js";
import { structuredCallout } from "../callouts/structured.js";
import { isRecord } from "../common/collections.js";
import type { TitleBlock } from "../common/drawing.js";
import {
  ANNOTATION_KINDS,
  type Annotation,
  type DeclaredJoint,
  type Drawing,
  type DrawingInfo,
} from "../common/drawing.js";
import { NotADrawing } from "../common/errors.js";
import { foldKey } from "../common/keys.js";
import { checkCount } from "../common/limits.js";
import { t } from "../common/text.js";
import { Member, TEXT_KEY } from "./members.js";

export const FORMAT_VERSION = 1;

function checkVersion(member: Member | undefined): void {
  const version = member?.number() ?? FORMAT_VERSION;
  if (!member || version === FORMAT_VERSION) return;
  if (version < FORMAT_VERSION) throw member.expected(t(String(FORMAT_VERSION), String(FORMAT_VERSION)));
  throw member.error(
    t(
      `formatVersion ${version} is newer than this drawlint reads (${FORMAT_VERSION}); update drawlint`,
      `formatVersion ${version} новіша за підтримувану (${FORMAT_VERSION}); оновіть drawlint`,
    ),
  );
}

const KINDS = ["parts-list", "inspection-sheet"] as const;
const TITLE_FIELDS = ["number", "title", "revision", "material", "scale", "mass"] as const;

/** Here, unlike elsewhere, "" is a value: a cell that is there and empty. */
function readTitleBlock(block: Member | undefined): TitleBlock | undefined {
  if (!block || !isRecord(block.value)) return undefined;
  const cells = TITLE_FIELDS.map((name) => [name, block.find(name)?.value] as const);
  return Object.fromEntries(
    cells.flatMap(([name, value]) =>
      typeof value === "string" || typeof value === "number" ? [[name, String(value).trim()]] : [],
    ),
  );
}

/** In XML these are attributes of the root element. */
const infoMember = (root: Member, name: string): Member | undefined => root.get("drawing")?.get(name) ?? root.get(name);

const PARTLY_READ = t(
  "the drawing file says that it shows only part of the drawing",
  "у файлі кресленика вказано, що він містить лише частину кресленика",
);

// Other keys were ignored here before these had a meaning, so a value of another kind is ignored still.
const isTrue = (member: Member | undefined): boolean => String(member?.value) === "true";

function readInfo(root: Member): DrawingInfo {
  const get = (name: string) => infoMember(root, name);
  return {
    number: get("number")?.text(),
    title: get("title")?.text(),
    revision: get("revision")?.text(),
    units: get("units")?.units() ?? "mm",
    generalTolerance: get("generalTolerance")?.text(),
    kind: KINDS.find((kind) => foldKey(kind) === foldKey(get("kind")?.text() ?? "")),
    isAssembly: isTrue(get("isAssembly")) || undefined,
    titleBlock: readTitleBlock(get("titleBlock")),
  };
}

function readJoint(member: Member): DeclaredJoint {
  if (!isRecord(member.value))
    throw member.expected(t('a joint with a "type", or a list of them', "з'єднання з ключем «type» або їх список"));
  return { data: member.value, pointer: member.pointer, units: member.get("units")?.units() };
}

function readAnnotation(member: Member, locate: Drawing["locate"]): Annotation | undefined {
  const content = isRecord(member.value) ? (member.get("text") ?? member.get(TEXT_KEY) ?? member.get("value")) : member;
  if (!content) {
    if (member.find("text")) return undefined;
    throw member.expected(t('a text, or have a "text"', "текст або ключ «text»"));
  }
  const text = (isRecord(content.value) ? structuredCallout(content.value) : undefined) ?? content.text();
  const kind = foldKey(member.get("kind")?.text() ?? "");
  const leader = member.get("leader");
  const [leaderX, leaderY] = [leader?.get("x")?.number(), leader?.get("y")?.number()];
  return {
    text: decodePasted(text),
    kind: ANNOTATION_KINDS.find((known) => known === kind),
    id: member.get("id")?.text(),
    joint: member.get("joint")?.text(),
    sheet: member.get("sheet")?.text(),
    x: member.get("x")?.number(),
    y: member.get("y")?.number(),
    height: member.get("height")?.number(),
    leader: leaderX === undefined || leaderY === undefined ? undefined : { x: leaderX, y: leaderY },
    position: member.get("position")?.text(),
    quantity: Number.parseFloat(member.get("quantity")?.text() ?? "") || undefined,
    units: member.get("units")?.units(),
    measured: Number(member.get("measured")?.value) || undefined,
    isDoubtful: isTrue(member.get("doubtful")) || undefined,
    pointer: content.pointer,
    locate: (fragment) => locate(content.pointer, { fragment }),
  };
}

export const noDrawingFile = (): NotADrawing =>
  new NotADrawing(
    t(
      'this is no drawing file: it has none of "joints", "annotations" and "sources"',
      "це не файл кресленика: у ньому немає «joints», «annotations» чи «sources»",
    ),
  );

export function readDrawingFile(data: unknown, format: string, locate: Drawing["locate"]): Drawing {
  const root = new Member(data, [], locate);
  // In XML a <joint> may also stand outside <joints>.
  const lists = (singular: string) =>
    [root.find(`${singular}s`), format === "xml" ? root.find(singular) : undefined].filter(
      (list) => list !== undefined,
    );
  const items = (singular: string) => {
    const members = lists(singular).flatMap((list) => list.items(singular));
    checkCount(singular === "joint" ? "joints" : "annotations", members.length);
    return members;
  };
  // Source maps have "sources" too.
  if (root.find("mappings") || ["joint", "annotation", "source"].every((name) => lists(name).length === 0)) {
    throw noDrawingFile();
  }
  checkVersion(root.get("formatVersion") ?? root.get("drawing")?.get("formatVersion"));
  return {
    format,
    info: readInfo(root),
    unitsFrom: infoMember(root, "units") && "stated",
    partial: isTrue(infoMember(root, "partial")) ? PARTLY_READ : undefined,
    joints: items("joint").map(readJoint),
    annotations: items("annotation").flatMap((member) => readAnnotation(member, locate) ?? []),
    sources: items("source").map((member) => ({
      path: (member.get("path") ?? member).text(),
      pointer: member.pointer,
    })),
    annotationsPointer: lists("annotation")[0]?.pointer,
    locate,
  };
}
