// Copies the pages of checked PDFs into one document.
import { PDFArray, PDFDict, PDFDocument, PDFName, PDFObjectCopier, PDFPage } from "@cantoo/pdf-lib";

const named = PDFName.of;

/** The copy is passed round, so the scripts and links of the original stay out of it. */
function dropActions(page: PDFPage): void {
  page.node.delete(named("AA"));
  const annotations = page.node.Annots()?.asArray() ?? [];
  for (const annotation of annotations.map((reference) => page.doc.context.lookup(reference))) {
    if (annotation instanceof PDFDict) for (const key of ["A", "AA", "PA", "Dest", "P"]) annotation.delete(named(key));
  }
}

/** Without the list of layers that are off, a viewer would show them all. */
function copyLayers(source: PDFDocument, target: PDFDocument, copier: PDFObjectCopier): void {
  const layers = source.catalog.lookupMaybe(named("OCProperties"), PDFDict);
  if (!layers) return;
  const merged =
    target.catalog.lookupMaybe(named("OCProperties"), PDFDict) ?? target.context.obj({ OCGs: [], D: { OFF: [] } });
  target.catalog.set(named("OCProperties"), merged);
  const append = (from: PDFDict | undefined, to: PDFDict, key: string) => {
    for (const layer of from?.lookupMaybe(named(key), PDFArray)?.asArray() ?? [])
      to.lookup(named(key), PDFArray).push(copier.copy(layer));
  };
  append(layers, merged, "OCGs");
  append(layers.lookupMaybe(named("D"), PDFDict), merged.lookup(named("D"), PDFDict), "OFF");
}

export async function appendPages(target: PDFDocument, bytes: Uint8Array): Promise<PDFPage[]> {
  // A PDF that only restricts editing opens with the empty password.
  const source = await PDFDocument.load(bytes, { updateMetadata: false, password: "" });
  const copier = PDFObjectCopier.for(source.context, target.context);
  const pages = source.getPages().map((page) => {
    dropActions(page);
    const node = copier.copy(page.node);
    return PDFPage.of(node, target.context.register(node), target);
  });
  copyLayers(source, target, copier);
  return pages.map((page) => target.addPage(page));
}
