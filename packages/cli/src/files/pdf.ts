// A PDF of one picture. PDF can hold a PNG's compressed rows as they are, so they stream through.
import type { Sides } from "../options/paper";

const PNG_SIGNATURE_START = 137;

/** The picture data in some whole chunks of a PNG. */
function* rowsIn(piece: Buffer): Generator<Buffer> {
  for (let start = piece[0] === PNG_SIGNATURE_START ? 8 : 0; start < piece.length;) {
    const end = start + 8 + piece.readUInt32BE(start);
    if (piece.toString("latin1", start + 4, start + 8) === "IDAT")
      yield piece.subarray(start + 8, end);
    start = end + 4;
  }
}

/** `png` has 8-bit RGB, and `page` is in points. */
export async function* pdfOf(
  png: AsyncIterable<Buffer>,
  pixels: Sides,
  page: Sides,
): AsyncGenerator<Buffer> {
  const offsets: number[] = [];
  let length = 0;
  const counted = (part: string | Buffer): Buffer => {
    const bytes = typeof part === "string" ? Buffer.from(part, "latin1") : part;
    length += bytes.length;
    return bytes;
  };
  const begin = (body: string): Buffer => counted(`${offsets.push(length)} 0 obj\n${body}`);
  const object = (body: string): Buffer => begin(`${body}\nendobj\n`);
  const [width, height] = [page.width, page.height].map((side) => side.toFixed(3));
  const content = `${width} 0 0 ${height} 0 0 cm /Picture Do`;

  // The second line's bytes above 127 tell file transfers that this is not text.
  yield counted("%PDF-1.4\n%éééé\n");
  yield object("<< /Type /Catalog /Pages 2 0 R >>");
  yield object("<< /Type /Pages /Kids [3 0 R] /Count 1 >>");
  yield object(
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${width} ${height}] /Contents 4 0 R ` +
      "/Resources << /XObject << /Picture 5 0 R >> >> >>",
  );
  yield object(`<< /Length ${content.length} >>\nstream\n${content}\nendstream`);
  yield begin(
    `<< /Type /XObject /Subtype /Image /Width ${pixels.width} /Height ${pixels.height} ` +
      "/ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /FlateDecode /Length 6 0 R " +
      `/DecodeParms << /Predictor 15 /Colors 3 /Columns ${pixels.width} >> >>\nstream\n`,
  );
  const start = length;
  for await (const piece of png) for (const rows of rowsIn(piece)) yield counted(rows);
  const size = length - start;
  yield counted("\nendstream\nendobj\n");
  yield object(String(size));
  const table = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
  const count = offsets.length + 1;
  yield counted(
    `xref\n0 ${count}\n0000000000 65535 f \n${table}trailer\n<< /Size ${count} /Root 1 0 R >>\nstartxref\n${length}\n%%EOF\n`,
  );
}
