const decoder = new TextDecoder();

/** The zero-ended UTF-8 at this address of a module's memory. */
export const textAt = ({ HEAPU8 }: { HEAPU8: Uint8Array }, address: number): string =>
  decoder.decode(HEAPU8.subarray(address, HEAPU8.indexOf(0, address)));
