const encoder = /* @__PURE__ */ new TextEncoder();

/** Numbers as PDF writes them: never with an exponent. */
export function pdfNumbers(values: readonly number[]): string {
  return values.map((value) => String(+value.toFixed(6))).join(" ");
}

/** Text in any script, as UTF-16 in hex, where no character can be taken for syntax. */
export function pdfText(text: string): string {
  const units = text.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return `<feff${units.join("")}>`;
}

/** The file structure of a PDF (ISO 32000-1, 7.5): numbered objects and a table of their offsets. */
export class PdfFile {
  readonly #parts: Uint8Array[] = [];
  readonly #offsets: number[] = [];
  #length = 0;

  constructor() {
    // The second line's bytes above 127 tell file transfers that this is not text.
    this.#write("%PDF-1.7\n%éé\n");
  }

  /** A reference to an object that `add` will be given later. */
  reserve(): string {
    return `${this.#offsets.push(0)} 0 R`;
  }

  /** Writes a dictionary, and returns the reference to it. */
  add(entries: string, reference: string = this.reserve()): string {
    this.#writeObject(reference, [`<< ${entries} >>`]);
    return reference;
  }

  /** Writes a dictionary with data, and returns the reference to it. */
  addStream(entries: string, data: Uint8Array | string): string {
    const bytes = typeof data === "string" ? encoder.encode(data) : data;
    const reference = this.reserve();
    const start = `<< ${entries} /Length ${bytes.length} >>\nstream\n`;
    this.#writeObject(reference, [start, bytes, "\nendstream"]);
    return reference;
  }

  /** Ends the file, given references to its catalogue and its metadata. */
  finish(root: string, info: string): Uint8Array<ArrayBuffer> {
    const size = this.#offsets.length + 1;
    const rows = this.#offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`);
    this.#write(
      `xref\n0 ${size}\n0000000000 65535 f \n${rows.join("")}` +
        `trailer\n<< /Size ${size} /Root ${root} /Info ${info} >>\nstartxref\n${this.#length}\n%%EOF\n`,
    );
    const file = new Uint8Array(this.#length);
    let offset = 0;
    for (const part of this.#parts.splice(0)) {
      file.set(part, offset);
      offset += part.length;
    }
    return file;
  }

  #writeObject(reference: string, body: (Uint8Array | string)[]): void {
    const number = parseInt(reference);
    this.#offsets[number - 1] = this.#length;
    for (const part of [`${number} 0 obj\n`, ...body, "\nendobj\n"]) this.#write(part);
  }

  #write(part: Uint8Array | string): void {
    const bytes = typeof part === "string" ? encoder.encode(part) : part;
    this.#parts.push(bytes);
    this.#length += bytes.length;
  }
}
