import type { Rgba } from "@p5-atelier/core";

/** `&` stands for the preview's root, so that no rule can reach the rest of the page. */
const RULES = `
& { --accent: #ed225d; --strong: #d4124b; --desk: #f3efe8; --card: #fffdf9; --ink: #262220; --quiet: #68605a;
  --rule: #d9d1c5; --tall: max(16rem, 100vh - 14.5rem); color-scheme: light dark; container-type: inline-size;
  width: 100%; display: flex; flex-direction: column; background: var(--desk); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; text-align: left; direction: ltr }
@media (prefers-color-scheme: dark) {
  & { --desk: #1d1b1e; --card: #2a272c; --ink: #f2ede6; --quiet: #b3aaa3; --rule: #454048 }
}
&, & * { box-sizing: border-box }
&.zine-whole-page { min-height: 100vh }
& [hidden] { display: none !important }
& :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px }
& h1, & h2, & p, & ol { margin: 0; padding: 0 }
& h1, & p { overflow-wrap: anywhere }
& h1 { font: 700 1.75em/1.15 Georgia, serif; text-align: left }
& h2, & .zine-page-label { margin: 0 0 0.6em; color: var(--quiet); font: 600 0.75em system-ui, sans-serif;
  letter-spacing: 0.09em; text-transform: uppercase }
& a { color: inherit; text-decoration-color: var(--accent); text-underline-offset: 0.2em }
& button, & select { min-height: 40px; margin: 0; padding: 0 1.1em; border: 1px solid var(--rule); border-radius: 20px;
  background: var(--card); color: inherit; font: inherit; cursor: pointer }
& button:hover { border-color: var(--accent) }
& button[aria-disabled=true] { border-color: var(--rule); opacity: 0.45; cursor: default }
& header { display: flex; flex-wrap: wrap; gap: 12px 24px; align-items: center; justify-content: space-between;
  padding: 18px 24px }
& header p, & footer { color: var(--quiet) }
& footer p { max-width: 42em; margin: 0 auto; padding: 0 16px 20px; text-align: center; white-space: pre-line }
& .zine-tabs { display: flex; padding: 3px; border: 1px solid var(--rule); border-radius: 24px; background: var(--card) }
& .zine-tabs button { flex: auto; border: 0; white-space: nowrap }
& .zine-tabs [aria-selected=true] { background: var(--ink); color: var(--card) }
& .zine-size-note { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; margin: 0 24px 18px; padding: 8px 12px;
  border-left: 4px solid var(--accent); background: var(--card) }
& .zine-size-note span { flex: 1 1 16em }
& .zine-views { flex: 1; padding: 0 16px 20px }

& .zine-paper, & .zine-face { background: #fff; box-shadow: 0 1px 2px #0003, 0 8px 24px #0002 }
& .zine-paper { position: relative; aspect-ratio: var(--shape) }
& .zine-views canvas { display: block !important; width: 100% !important; touch-action: manipulation !important }
& .zine-paper canvas, & .zine-face canvas, & .zine-guides { position: absolute; inset: 0; width: 100%; height: 100% !important }
& .zine-views .zine-touched { touch-action: pinch-zoom !important }
& .zine-pages { display: flex; flex-direction: column; align-items: center; gap: 28px }
& .zine-page { width: min(50% * var(--pages), var(--width), var(--tall) * var(--shape)) }
& .zine-page-canvas { background: var(--ground) }
& .zine-contacts { flex-flow: row wrap; justify-content: center; gap: 20px 16px }
& .zine-contacts .zine-page { width: min(50% - 8px, 240px * max(1, var(--shape)), var(--tall) * var(--shape)) }
& .zine-trim { position: absolute; outline: 1px dashed var(--accent); pointer-events: none }
& .zine-stack { margin: auto }
& .zine-stack canvas { height: auto !important }

& .zine-reader { overflow-x: clip }
& .zine-table { width: min(100%, (var(--tall) - 2.5rem) * var(--shape)); margin: 8px auto 0; cursor: pointer;
  touch-action: pan-y pinch-zoom; user-select: none; -webkit-user-select: none; outline-offset: 6px }
& .zine-book { position: relative; aspect-ratio: var(--shape); perspective: 2400px }
& .zine-face, & .zine-leaf { position: absolute; top: 0; left: 50%; width: 50%; height: 100% }
& .zine-book > :first-child { left: 0 }
& .zine-face::after { content: ""; position: absolute; inset: 0;
  background: linear-gradient(var(--away, to right), #0003, #0000000d 2.5%, #0000 9%) }
& .zine-book > :first-child, & .zine-leaf > :last-child { --away: to left }
& .zine-leaf { transform-origin: left; transform-style: preserve-3d }
& .zine-leaf .zine-face { left: 0; width: 100%; backface-visibility: hidden }
& .zine-leaf > :last-child { transform: rotateY(180deg) }
& .zine-single { width: 100% }
& .zine-single .zine-face { left: 0; width: 100% }
& .zine-single .zine-face::after { content: none }
& .zine-pager { display: flex; gap: 12px; align-items: center; justify-content: center; margin-top: 16px }
& .zine-pager span { min-width: 9em; color: var(--quiet); text-align: center }

& .zine-sheet { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 24px 32px;
  max-width: 1200px; margin: auto; padding: 0 8px }
& .zine-sheet > :first-child > :first-child { width: min(100%, var(--tall) * var(--shape)); margin: auto }
& .zine-guides polyline { fill: none; vector-effect: non-scaling-stroke }
& .zine-fold { stroke: #777; stroke-dasharray: 5 4 }
& .zine-cut { stroke: var(--accent); stroke-width: 3.5; filter: drop-shadow(0 0 1px #fff) drop-shadow(0 0 1px #fff) }
& .zine-guides circle { fill: #262220; stroke: #fff }
& .zine-guides text { fill: #fff; font-weight: 600; text-anchor: middle }
& .zine-guides .zine-reversible { text-decoration: underline }
& .zine-form { display: flex; flex-wrap: wrap; gap: 4px 18px }
& .zine-form label { display: flex; gap: 8px; align-items: center; min-height: 32px; cursor: pointer }
& .zine-form label:has(select) { width: 100% }
& input, & progress { accent-color: var(--accent) }
& input { width: 18px; height: 18px; margin: 0 }
& .zine-facts { margin: 8px 0 24px; color: var(--quiet); font-size: 0.9em; white-space: pre-line }
& .zine-steps { counter-reset: step; list-style: none }
& .zine-steps li { display: flex; gap: 14px; align-items: center; margin-bottom: 14px; counter-increment: step }
& .zine-steps span::before { content: counter(step) ". "; font-weight: 700 }
& .zine-steps svg { flex: none; width: 88px; fill: none; stroke: var(--ink); stroke-linejoin: round; stroke-linecap: round }
& .zine-paper-line { fill: var(--card) }
& .zine-fold-line { stroke: var(--quiet); stroke-width: 0.7; stroke-dasharray: 1.5 2 }
& .zine-cut-line, & .zine-arrow-line { stroke: var(--accent); stroke-width: 1.5 }
& .zine-plates { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; align-content: start; align-items: end }

& .zine-bar { position: sticky; bottom: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0 16px; align-items: center;
  padding: 10px 24px; border-top: 1px solid var(--rule); background: var(--card) }
& .zine-status, & .zine-actions { display: flex; gap: 8px; align-items: center }
& .zine-status { flex: 1; min-width: 0; color: var(--quiet); overflow-wrap: anywhere }
& .zine-actions { flex-wrap: wrap }
& .zine-primary { border-color: var(--strong); background: var(--strong); color: var(--on-strong, #fff); font-weight: 600 }
& .zine-notice { display: flex; gap: 12px; align-items: center; justify-content: space-between; width: 100%;
  margin-bottom: 10px; padding: 8px 12px; border-left: 4px solid var(--accent); background: #ed225d1f }

@container (max-width: 720px) {
  & header { padding: 14px 16px }
  & .zine-size-note { margin: 0 16px 14px }
  & .zine-tabs, & .zine-status, & .zine-actions { flex: 1 0 100% }
  & .zine-page { width: min(100%, var(--width), var(--tall) * var(--shape)) }
  & .zine-sheet { grid-template-columns: minmax(0, 1fr); padding: 0 }
  & .zine-bar { padding: 8px }
  & .zine-status :not(:empty), & .zine-status progress { margin-bottom: 6px }
  & .zine-actions { gap: 6px }
  & .zine-actions button, & .zine-tabs button { flex: auto; padding: 0 0.4em; font-size: 0.87em }
}`;

/** The preview's stylesheet. */
export const STYLES = /* @__PURE__ */ RULES.replaceAll("&", ".zine-root");

/** The properties that give the preview another accent, with text that can be read on it. */
export function accentStyles([red, green, blue]: Rgba): Record<string, string> {
  const color = `rgb(${[red, green, blue].map((channel) => Math.round(255 * channel)).join(" ")})`;
  const luminance = 0.2126 * red ** 2.2 + 0.7152 * green ** 2.2 + 0.0722 * blue ** 2.2;
  return {
    "--accent": color,
    "--strong": color,
    "--on-strong": luminance > 0.18 ? "#000" : "#fff",
  };
}
