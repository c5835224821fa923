import { checkLimit, InputError, LIMITS, type Place, printable } from "@div/core";
import { SaxesParser } from "saxes";

/** Bytes are decoded this many at a time, so that the whole document is never text at once. */
const CHUNK = 1 << 16;

/** An element that is open. */
export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly parent?: XmlElement;
  /** The text directly inside it, less any blank start, complete once it closes. */
  text: string;
}

/** What {@link walkXml} calls. */
export interface XmlVisitor {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/**
 * Visits the elements of well-formed XML in order. Only XML's five entities and character references are read:
 * a document that declares its own is refused, and nothing is ever fetched. O(length).
 */
export function walkXml(utf8: Uint8Array, file: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const start = Math.max(
    0,
    utf8.findIndex((byte) => byte > 0x20),
  );
  const skipped = utf8.subarray(0, start).filter((byte) => byte === 0x0a).length;
  const place = (): Place => ({ file, line: parser.line + skipped });
  let current: XmlElement | undefined;
  let depth = 0;
  const addText = (part: string): void => {
    if (current && (current.text !== "" || part.trim() !== "" || current.attributes["xml:space"] === "preserve"))
      current.text += part;
  };
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
    throw new InputError(`not well-formed XML: ${printable(cause)}`, place());
  });
  parser.on("doctype", (doctype) => {
    checkLimit(doctype.match(/<!ENTITY/g)?.length ?? 0, 0, "XML entity declarations", place());
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) checkLimit(depth, LIMITS.nesting, "levels of nesting", place());
    const line = parser.line + skipped;
    current = { name: name.slice(name.indexOf(":") + 1), attributes, line, parent: current, text: "" };
    visitor.open(current);
  });
  parser.on("closetag", () => {
    if (current) visitor.close(current);
    current = current?.parent;
    depth--;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  const decoder = new TextDecoder();
  for (let at = start; at < utf8.length; at += CHUNK)
    parser.write(decoder.decode(utf8.subarray(at, at + CHUNK), { stream: true }));
  parser.close();
}
