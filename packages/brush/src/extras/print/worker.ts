// Runs in a browser's or Node's worker. It is sent the job once, and then the rows to print.
import { BandPrinter, type PrintJob, type Rows } from "./band";

const port = self as unknown as MessagePort;
let printer: BandPrinter;

port.onmessage = ({ data }: MessageEvent<PrintJob | Rows>): void => {
  if ("score" in data) {
    printer = new BandPrinter(data);
    return;
  }
  const band = printer.print(data);
  port.postMessage(band, [band.chunk.buffer]);
};
