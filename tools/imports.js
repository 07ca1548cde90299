// Who may import whom in web/host, for dependency-cruiser. Imports of types count too.
const LAYERS = ['element', 'runtime', 'surface', 'controls'];
const inFolders = (names) => `^web/host/(${names.join('|')})/`;
const SHARED = '^web/host/(api|protocol|heap|dom|expressions)\\.ts$';

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

export default {
  forbidden: [
    forbid(
      'circle',
      'Let the lower file name what it needs in an interface.',
      {},
      { circular: true },
    ),
    ...LAYERS.map((layer, index) =>
      forbid(
        `${layer}-layer`,
        `Each of ${LAYERS.join(', ')} imports only from those after it, and never from a chunk.`,
        { path: inFolders([layer]) },
        { path: '^web/host/', pathNot: [inFolders(LAYERS.slice(index)), SHARED] },
      ),
    ),
    forbid(
      'shared',
      'What every folder imports depends on no folder.',
      { path: SHARED },
      { path: '^web/host/', pathNot: SHARED },
    ),
    forbid(
      'chunk',
      'A chunk would get its own copy. Import types only, and reach the rest through the Lab.',
      { path: '^web/host/', pathNot: inFolders(LAYERS) },
      { path: inFolders(LAYERS), dependencyTypesNot: ['type-only', 'type-import'] },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
};
