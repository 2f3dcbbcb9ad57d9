import { timeLimited } from '../../../../prose/src/cli/time-limited.ts';
import { loadProseReader, type ProseReader } from './prose-peer.ts';

/** Reads a PDF with the peer, which must be installed, within the same time limit as the other commands. */
export const readPdfInWorker = timeLimited(import.meta.url, async (data) => {
  const read = (await loadProseReader()) as ProseReader;
  const notices: string[] = [];
  const text = await read(data, {
    name: 'the PDF',
    format: 'pdf',
    onNotice: (notice) => notices.push(notice),
  });
  return { text, notices };
});
