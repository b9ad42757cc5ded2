// What the command says while it works. All of it goes to standard error.

const MOST_MESSAGES = 200;
/** A log is not a terminal, and gets a line only this often. */
const LOG_INTERVAL_MS = 5000;

function describeTime(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export class Progress {
  private readonly said: Set<string> = new Set();
  private readonly started: number = performance.now();
  private lastShown: number = -Infinity;
  private isLineOpen: boolean = false;

  constructor(private readonly isQuiet: boolean) {}

  /** Passes on a message, but not twice, and not without end. */
  readonly tell = (message: string): void => {
    if (this.isQuiet || this.said.has(message) || this.said.size > MOST_MESSAGES) return;
    this.said.add(message);
    this.print(this.said.size > MOST_MESSAGES ? "Further messages are left out." : message);
  };

  /** For what the user must know, even with --quiet. */
  warn(message: string): void {
    if (!this.said.has(message)) this.print(`Warning: ${message}`);
    this.said.add(message);
  }

  count(done: number, total: number, things: string): void {
    const { isTTY } = process.stderr;
    const now = performance.now();
    if (this.isQuiet || now - this.lastShown < (isTTY ? 100 : LOG_INTERVAL_MS)) return;
    this.lastShown = now;
    const left = describeTime((((now - this.started) / done) * (total - done)) / 1000);
    const line = `${done} of ${total} ${things}, about ${left} left`;
    if (!isTTY) return this.print(line);
    process.stderr.write(`\r\x1b[K${line}`);
    this.isLineOpen = true;
  }

  clear(): void {
    if (this.isLineOpen) process.stderr.write("\r\x1b[K");
    this.isLineOpen = false;
  }

  print(message: string): void {
    this.clear();
    // A sketch's text must not steer the terminal.
    console.error(message.replace(/(?![\n\t])\p{Cc}/gu, " "));
  }
}
