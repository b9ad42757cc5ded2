export const UNAVAILABLE = "unavailable";

/** About three significant digits: 0.42, 16.7, 250. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return value.toFixed(size < 9.995 ? 2 : size < 99.95 ? 1 : 0);
}

export function formatMs(ms: number): string {
  return `${formatNumber(ms)} ms`;
}

/** 950, 12.4k, 3.10M. */
export function formatCount(count: number): string {
  if (count < 9999.5) return String(count < 10 ? Math.round(count * 10) / 10 : Math.round(count));
  return count < 999_500 ? `${formatNumber(count / 1e3)}k` : `${formatNumber(count / 1e6)}M`;
}

export function formatBytes(bytes: number): string {
  return `${formatNumber(bytes / 2 ** 20)} MB`;
}
