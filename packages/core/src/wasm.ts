/**
 * Returns a function that compiles a WebAssembly module from base 64, once. That gives null where
 * WebAssembly is absent, lacks a feature, or is forbidden by a content security policy.
 */
export function createWasmLoader(base64: string): () => WebAssembly.Module | null {
  let compiled: WebAssembly.Module | null | undefined;
  return () => {
    if (compiled !== undefined) return compiled;
    try {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      return (compiled = new WebAssembly.Module(bytes));
    } catch {
      return (compiled = null);
    }
  };
}
