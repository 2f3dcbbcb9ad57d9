// A small PDF can ask for hours of work, and PDF.js cannot be interrupted. So the commands read PDFs in a worker thread,
// which can be terminated.
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { InputError, type InputErrorCode, type Message } from '@wordwright/text-input/internal';
import { refusal } from '../errors.ts';
import { prepareThreadForPdfs } from '../node/extract-pdf.ts';
import type { PdfExtractor, PdfText } from '../readers/pdf/pdf.ts';
import { pdfTimeLimit } from '../readers/pdf/time-limit.ts';

type Reply = PdfText | { code: InputErrorCode; message: Message };

async function replyTo(data: Uint8Array, extract: PdfExtractor): Promise<Reply> {
  try {
    return await extract(data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { code: error.code, message: error.advice ?? error.message };
  }
}

function ask(worker: Worker, data: Uint8Array, milliseconds: number): Promise<Reply> {
  let timer: NodeJS.Timeout;
  return new Promise<Reply>((resolve, reject) => {
    const message = `needs more than the limit of ${milliseconds / 1000} s for a PDF of its size; convert it first: pdftotext file.pdf -`;
    timer = setTimeout(() => reject(refusal('TOO_LARGE', message)), milliseconds);
    worker.removeAllListeners('error').on('error', (error: NodeJS.ErrnoException) => {
      const isOutOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      reject(
        isOutOfMemory
          ? refusal('TOO_LARGE', 'needs a larger heap; raise --max-old-space-size in NODE_OPTIONS')
          : error,
      );
    });
    worker.once('message', resolve);
    // The timer keeps the process alive while there is work.
    worker.unref();
    worker.postMessage(data, [data.buffer as ArrayBuffer]);
  }).finally(() => clearTimeout(timer));
}

/**
 * Makes an extractor run in a worker thread, within the time limit for each PDF's size. Call this at the top level of
 * a module that is loaded on first use. That module is then both ends: the worker runs the file that it is built into.
 */
export function timeLimited(moduleUrl: string, extract: PdfExtractor): PdfExtractor {
  if (!isMainThread && workerData === moduleUrl) {
    prepareThreadForPdfs();
    parentPort?.on('message', async (data: Uint8Array) =>
      parentPort?.postMessage(await replyTo(data, extract)),
    );
  }

  /** One worker reads all the PDFs of a command, so that PDF.js is loaded and optimised once. */
  let idleWorker: Worker | undefined;

  return async (data) => {
    // Node's permission model may forbid workers.
    if (process.permission?.has('worker') === false) return extract(data);
    // The parent's flags may be ones that a worker refuses.
    const worker = idleWorker ?? new Worker(new URL(moduleUrl), { workerData: moduleUrl, execArgv: [] });
    idleWorker = undefined;
    const reply = await ask(worker, data, pdfTimeLimit(data.length)).catch((error) => {
      void worker.terminate();
      throw error;
    });
    idleWorker = worker;
    if ('code' in reply) throw refusal(reply.code, reply.message);
    return reply;
  };
}
