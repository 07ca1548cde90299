// Files as a program, a file chooser or a drop gives them, all made into Sources.
import type { FileInput } from '../api.ts';
import type { Dropped } from '../runtime/lab.ts';
import type { Source } from './types.ts';

// A dropped home folder should not be walked to its end.
const MOST_FILES = 100_000;

export const leafOf = (path: string): string => path.replace(/^.*[/\\]/s, '');

function blobOf(data: unknown): Blob | undefined {
  if (data instanceof Blob) return data;
  const isBytes = ArrayBuffer.isView(data) || data instanceof ArrayBuffer;
  if (typeof data === 'string' || isBytes) return new Blob([data as BlobPart]);
  // Bytes that have been through JSON.
  const isList = Array.isArray(data) && data.every(Number.isInteger);
  return isList ? new Blob([new Uint8Array(data as number[])]) : undefined;
}

/** Throws if the argument is not a list of files. */
export function sourcesOf(files: ArrayLike<FileInput | File>): Source[] {
  const usage = 'open takes a list of { name, data }, where data is a string or bytes';
  if (typeof files !== 'object' || typeof files?.length !== 'number') throw new TypeError(usage);
  return Array.from(files, (file) => {
    if (file instanceof File) return { name: file.webkitRelativePath || file.name, blob: file };
    const blob = blobOf(file?.data);
    if (!blob || typeof file.name !== 'string') throw new TypeError(usage);
    return { name: file.name, blob };
  });
}

async function collect(entry: FileSystemEntry, found: Source[], signal: AbortSignal) {
  if (signal.aborted || entry.name.startsWith('.')) return;
  if (found.length > MOST_FILES) {
    throw new Error('The folder has more than 100,000 files. Drop the one that holds the cameras.');
  }
  if (entry.isFile) {
    const blob = await new Promise<File>((done, fail) =>
      (entry as FileSystemFileEntry).file(done, fail),
    );
    found.push({ name: entry.fullPath.slice(1), blob });
    return;
  }
  // A reader gives a folder's entries in batches, and an empty one at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) =>
      reader.readEntries(done, fail),
    );
    if (batch.length === 0) return;
    await Promise.all(batch.map((each) => collect(each, found, signal)));
  }
}

/** With each folder walked. */
export async function droppedSources(dropped: Dropped[], signal: AbortSignal): Promise<Source[]> {
  const found: Source[] = [];
  for (const item of dropped) {
    if (item instanceof File) found.push({ name: item.name, blob: item });
    else await collect(item, found, signal);
  }
  return found;
}

/** The new files, and those of the old that they do not replace. */
export function merged(old: Source[], added: Source[]): Source[] {
  const names = new Set(added.map(({ name }) => name));
  return [...old.filter(({ name }) => !names.has(name)), ...added];
}
