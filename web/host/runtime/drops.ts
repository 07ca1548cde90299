// Takes the files that are dropped on an element. The chunk that opens them loads only then.
import type { Lab } from './lab.ts';

export function acceptDrops(lab: Lab): void {
  const { root } = lab.shell;
  const follow = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    root.classList.toggle('dropping', event.type === 'dragover');
    if (event.type !== 'drop') return;
    // The browser takes these back as soon as this handler returns.
    const dropped = [...event.dataTransfer.items].flatMap((item) => {
      const entry = item.webkitGetAsEntry();
      return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
    });
    const open = async (): Promise<unknown> => (await lab.useFiles(open))?.openDropped(dropped);
    root.querySelector('dialog')?.close();
    void open();
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    root.addEventListener(type, follow, { signal: lab.signal });
  }
}
