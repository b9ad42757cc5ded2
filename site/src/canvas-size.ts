export interface Size {
  width: number;
  height: number;
}

/** The size that a sketch gives `createCanvas` in plain numbers. Others take the room they get. */
export function fixedCanvasSize(code: string): Size | undefined {
  const match = /^(?!\s*\/\/).*?\bcreateCanvas\(\s*([1-9]\d*)\s*,\s*([1-9]\d*)\s*[,)]/m.exec(code);
  return match ? { width: Number(match[1]), height: Number(match[2]) } : undefined;
}
