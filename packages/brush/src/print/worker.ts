// Runs in a browser's or Node's worker. It is sent the job once, and then the rows to print.
import { printBand, type PrintJob, type Rows } from "./band";

const port = self as unknown as MessagePort;
let job: PrintJob;

port.onmessage = ({ data }: MessageEvent<PrintJob | Rows>): void => {
  if ("score" in data) {
    job = data;
    return;
  }
  const band = printBand(job, data);
  port.postMessage(band, [band.chunk.buffer]);
};
