export {
  abegin,
  blocks as default,
  clear,
  createBlocks,
  measure,
  memSnapshot,
  sbegin,
  summary,
  type Block,
  type Blocks,
  type BlockSummary,
} from "./blocks";
