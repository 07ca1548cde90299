// Modules that tools/build/ supplies.

declare module 'generated:loader' {
  const loader: import('./protocol.ts').Loader<import('./protocol.ts').LabModule>;
  export default loader;
}

declare module 'generated:imports' {
  /** How to get each chunk under a bundler. Undefined in the classic script. */
  export const CHUNK_IMPORTS: Record<string, () => Promise<{ default: () => unknown }>> | undefined;
}

declare module 'generated:sizes' {
  /** The length of the page's wasm, and of each that loads later. */
  export const PAGE_BYTES: number;
  export const LATE_BYTES: Record<string, number>;
}

declare module 'generated:shaders' {
  /** The text of each file of shaders/, by its name. */
  export const SHADERS: Record<string, string>;
}

declare module '*.css' {
  const text: string;
  export default text;
}

// The sample's files.
declare module '*.txt' {
  const text: string;
  export default text;
}
declare module '*.ply' {
  const text: string;
  export default text;
}
declare module '*.jpg' {
  const bytes: Uint8Array;
  export default bytes;
}
