import { readFileSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { wrapTries } from './wrap-tries.ts';

parentPort?.postMessage(Buffer.from(wrapTries(readFileSync(workerData as string, 'utf8'))));
