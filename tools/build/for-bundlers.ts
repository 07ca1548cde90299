// The files behind `import 'frustum-lab'`. A bundler moves the script away from the files beside
// it, and not every bundler follows `new URL(…, import.meta.url)`. All of them follow `import()`.
// So each chunk, the wasm among them, is offered as an ES module too.
import { CHUNK_START, bundle, type Generated } from './bundle.ts';

export async function filesForBundlers(
  entry: string,
  generated: Generated,
  chunks: Map<string, string>,
): Promise<Record<string, string>> {
  const imports = [...chunks.keys()].map((name) => `'${name}': () => import('./bundler/${name}.mjs')`);
  const script = await bundle(entry, {
    ...generated,
    'generated:imports': `export const CHUNK_IMPORTS = { ${imports.join()} };`,
  });
  const files: Record<string, string> = {
    // Some servers render with the browser's entry.
    'frustum-lab.mjs': `if (typeof customElements === 'object' && typeof document === 'object') {\n${script}}\nexport {};\n`,
    'frustum-lab.server.mjs': '// On a server there is no element to define.\nexport {};\n',
  };
  for (const [name, code] of chunks) {
    files[`bundler/${name}.mjs`] = code.replace(CHUNK_START, 'export default ');
  }
  return files;
}
