/** Feeds `node` into `input`. Returns a function that undoes it, and leaves other connections. */
export function connect(node: AudioNode, input: AudioNode): () => void {
  node.connect(input);
  return () => disconnect(node, input);
}

/** Cuts one connection, if it is still there. */
export function disconnect(node: AudioNode, input: AudioNode): void {
  try {
    node.disconnect(input);
  } catch {
    // The node's owner has already disconnected everything.
  }
}
