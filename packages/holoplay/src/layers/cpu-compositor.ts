import type { PixelQuilt } from "../engines/cpu/pixel-quilt";
import { blendTable } from "./blend-table";
import type { Coat, Compositor, SheetCoat } from "./compositor";
import type { Sheet } from "./sheet";

/** The numbers that assembly/layers.ts gives to the modes that need no table. */
const PLAIN_BLENDS: Record<string, number> = { "source-over": 0, lighter: 1, "destination-out": 2 };
/** Room for the blank pixels that the kernel keeps around a row. */
const ROW_MARGINS_BYTES = 64;
/** Every coat is laid on so many rows before the next are begun, while they are in the cache. */
const BAND_ROWS = 4;

/** A sheet's pixels in the workspace, and where they lie on a tile. */
interface Picture {
  address: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Applies a coat to some rows of some tiles. Rows count down from a tile's top. */
type Pass = (firstRow: number, endRow: number) => void;

/** Lays sheets with the processor, for computers that have no graphics card. */
export class CpuCompositor implements Compositor {
  readonly isLost = false;
  /** Views with tiles of one size. There are several sizes if the grid does not divide evenly. */
  private readonly groups = new Map<string, number[]>();

  constructor(
    readonly quilt: PixelQuilt,
    private readonly canvasSize: readonly number[],
  ) {
    quilt.tiles.forEach(({ width, height }, view) => {
      const size = `${width}×${height}`;
      this.groups.set(size, [...(this.groups.get(size) ?? []), view]);
    });
  }

  paint(coats: Coat[]): void {
    const { workspace, tiles } = this.quilt;
    for (const views of this.groups.values()) {
      const { height } = tiles[views[0]];
      workspace.briefly(() => {
        const passes = coats.map((coat) =>
          typeof coat === "number" ? this.prepareFill(coat, views) : this.prepareSheet(coat, views),
        );
        for (let row = 0; row < height; row += BAND_ROWS) {
          for (const pass of passes) pass(row, Math.min(height, row + BAND_ROWS));
        }
      });
    }
    this.quilt.version++;
  }

  dispose(): void {
    // The memory goes when the quilt does.
  }

  private prepareFill(pixel: number, views: number[]): Pass {
    const { fillRows } = this.quilt.workspace.kernels;
    const tiles = this.describeTiles(views, () => 0);
    return (firstRow, endRow) => fillRows(...tiles, firstRow, endRow, pixel);
  }

  private prepareSheet({ sheet, shifts }: SheetCoat, views: number[]): Pass {
    const { workspace } = this.quilt;
    const tile = this.quilt.tiles[views[0]];
    const [across, up] = [tile.width / this.canvasSize[0], tile.height / this.canvasSize[1]];
    const { address, left, top, width, height } = this.load(sheet, across, up);
    // Further out nothing shows, and a very distant layer would overflow a word.
    const tiles = this.describeTiles(views, (view) =>
      Math.min(Math.max(left + shifts[view] * across, -width - 1), tile.width),
    );
    const table = blendTable(sheet.blend);
    const blend = table ? workspace.put(new Int32Array(table.buffer)) : PLAIN_BLENDS[sheet.blend];
    const spare = workspace.take(width * 4 + ROW_MARGINS_BYTES);
    return (firstRow, endRow) => {
      const [first, end] = [Math.max(firstRow, top), Math.min(endRow, top + height)];
      if (first >= end) return;
      const rows = address + (first - top) * width * 4;
      workspace.kernels.layRows(...tiles, first, end, rows, width, blend ?? 0, spare);
    };
  }

  /** The first four arguments of both kernels. */
  private describeTiles(views: number[], leftIn: (view: number) => number): number[] {
    const { quilt } = this;
    const places = views.flatMap((view) => {
      const { x, y, height } = quilt.tiles[view];
      return [quilt.addressOf(x, y + height - 1), Math.round(256 * leftIn(view))];
    });
    return [quilt.workspace.put(places), views.length, quilt.tiles[views[0]].width, -quilt.stride];
  }

  /** The sheet at a tile's resolution, so that each view needs only to shift it. */
  private load(sheet: Sheet, across: number, up: number): Picture {
    const { workspace } = this.quilt;
    const source = workspace.put(sheet.pixels);
    if (across === 1 && up === 1) return { ...sheet, address: source };
    const [left, top] = [Math.floor(sheet.left * across), Math.round(sheet.top * up)];
    const width = Math.ceil((sheet.left + sheet.width) * across) - left;
    const height = Math.round((sheet.top + sheet.height) * up) - top;
    const address = workspace.take(width * height * 4);
    workspace.kernels.resample(
      ...[address, width, height],
      ...[source, sheet.width, sheet.height, sheet.width * 4],
      ...[left / across - sheet.left, top / up - sheet.top, 1 / across, 1 / up],
      0,
    );
    return { address, left, top, width, height };
  }
}
