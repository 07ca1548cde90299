// Modules that tools/build/ supplies.

declare module 'generated:wasm' {
  export const WASM_BYTES: number;
  export function createModule(options: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<import('./protocol.ts').LabModule>;
}

declare module 'generated:lessons' {
  export const LESSONS: import('./lessons/course.ts').Lesson[];
  /** TrueType in base 64, by face. */
  export const MATH_FONTS: Record<string, string>;
}

declare module '*.css' {
  const text: string;
  export default text;
}
