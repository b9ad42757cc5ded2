declare module "*?inline-worker" {
  /** The module's source, bundled by src/inline-worker.ts. */
  const source: string;
  export default source;
}
