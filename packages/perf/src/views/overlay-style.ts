export const COLORS = {
  frame: "#4a5468",
  draw: "#62d2b4",
  gpu: "#b9a2ff",
  alarm: "#ff8373",
  text: "#eceff4",
};

export const GRAPH_WIDTH = 240;
export const GRAPH_HEIGHT = 44;

// Important rules in a shadow tree beat the page's, important or not.
export const OVERLAY_STYLE = `
:host { all: initial !important; display: contents !important }
:host::before, :host::after { display: none !important }
* { box-sizing: border-box }
[hidden] { display: none !important }
.panel { position: fixed; z-index: 2147483647; width: ${GRAPH_WIDTH + 24}px; direction: ltr;
  display: flex; flex-direction: column; max-height: calc(100vh - 16px); contain: content;
  font: 11px/17px system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif;
  font-variant-numeric: tabular-nums; color: ${COLORS.text}; background: #15181f; color-scheme: dark;
  border-radius: 9px; box-shadow: 0 0 0 1px #ffffff24 }
header { display: flex; align-items: baseline; gap: 4px; padding: 8px 6px 7px 12px; border-radius: 9px }
header b { font-size: 20px; line-height: 22px; font-weight: 600 }
header .aside { flex: 1; text-align: right }
header button { width: 24px; padding: 0; align-self: center; background: none; font-size: 15px }
header .next { width: auto; padding: 0 4px; font-size: 11px }
.advice { margin: 0 0 8px; font-size: 12px; line-height: 16px; overflow-wrap: anywhere }
.body { padding: 0 12px 10px; overflow: hidden auto; scrollbar-width: thin }
canvas { display: block; width: ${GRAPH_WIDTH}px; height: ${GRAPH_HEIGHT}px; background: #1e222c; border-radius: 3px }
.table { margin-top: 6px }
.table + .table { padding-top: 5px; border-top: 1px solid #ffffff1a }
.row { display: flex; height: 17px; white-space: pre; contain: strict;
  background: linear-gradient(${COLORS.draw}38 0 0) 0 50% / 0 15px no-repeat }
.row > * { flex: none; text-align: right }
.row > :first-child { flex: 1; text-align: left; overflow: hidden; text-overflow: ellipsis }
.columns > * { width: 42px }
.wide > * { width: 50px }
.pairs > :last-child { min-width: 62px }
.quiet, .head, .pairs > :nth-child(2), .missing > :not(:first-child) { color: #9aa4b8 }
.missing > :nth-child(2) { width: auto }
.missing > :nth-child(n + 3) { display: none }
.frame > :first-child::before, .draw > :first-child::before, .gpu > :first-child::before {
  content: ""; display: inline-block; width: 7px; height: 7px; margin-right: 6px; border-radius: 2px;
  background: #75829c }
.draw > :first-child::before { background: ${COLORS.draw} }
.gpu > :first-child::before { background: ${COLORS.gpu} }
.alarm, .alarm > * { color: ${COLORS.alarm} }
footer { display: flex; gap: 4px; margin-top: 8px }
button { height: 22px; padding: 0 6px; border: 0; border-radius: 5px; font: inherit; color: #c9d0dd;
  background: #272c38; cursor: pointer }
footer button { flex: auto }
button:hover { background: #363d4d }
button[aria-pressed="true"] { color: #10221d; background: ${COLORS.draw} }
:focus-visible { outline: 2px solid #8ab8ff; outline-offset: -2px }
@media print { .panel { display: none } }
`;
