// The installed package, as the frustum-lab command finds it beside itself.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const DIST = dirname(fileURLToPath(import.meta.url));

/** The files and folders that a browser may ask for. */
export const namesForSite = (): string[] =>
  readdirSync(DIST).filter((name) => !/\.(mjs|ts)$|^bundler$/.test(name));

/** tools/lessons/build.ts writes these. */
interface InstructorsParts {
  fonts: Record<string, string>;
  scormScript: string;
}

export async function instructorsParts(): Promise<InstructorsParts> {
  const file = new URL('instructors.mjs', import.meta.url);
  return ((await import(file.href)) as { default: InstructorsParts }).default;
}
