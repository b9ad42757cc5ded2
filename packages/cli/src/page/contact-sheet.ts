// An edition's pictures in a grid, each over its seed.
import { createContext } from "./pictures";

const WIDEST = 5000;
const GAP = 12;
const LABEL_HEIGHT = 20;

export class ContactSheet {
  readonly context: CanvasRenderingContext2D;
  private readonly columns: number;
  private readonly cell: { width: number; height: number };

  /** Every cell has the shape of `first`. */
  constructor(count: number, first: ImageBitmap) {
    this.columns = Math.min(
      count,
      Math.ceil(Math.sqrt((1.3 * count * first.height) / first.width)),
    );
    const scale = Math.min(1, (WIDEST / this.columns - GAP) / first.width);
    this.cell = {
      width: Math.round(scale * first.width),
      height: Math.round(scale * first.height),
    };
    const [width, height] = this.cornerOf(this.columns, Math.ceil(count / this.columns));
    this.context = createContext(width, height);
    this.context.fillStyle = "#e9e7e2";
    this.context.fillRect(0, 0, width, height);
    Object.assign(this.context, { fillStyle: "#222", font: "13px sans-serif" });
  }

  add(index: number, label: string, picture: ImageBitmap): void {
    const { width, height } = this.cell;
    const [x, y] = this.cornerOf(index % this.columns, Math.floor(index / this.columns));
    const scale = Math.min(width / picture.width, height / picture.height);
    this.context.drawImage(picture, x, y, scale * picture.width, scale * picture.height);
    this.context.fillText(label, x, y + height + 16, width);
  }

  private cornerOf(column: number, row: number): [number, number] {
    return [
      GAP + column * (this.cell.width + GAP),
      GAP + row * (this.cell.height + LABEL_HEIGHT + GAP),
    ];
  }
}
