/** The entry of a fit's worker threads, in the engine process and in the command. */
import { parentPort, workerData } from 'node:worker_threads';
import { runThreadJob } from '../engine/fit/thread-job';
import type { ThreadJob } from '../engine/fit/threads';

runThreadJob(workerData as ThreadJob, (message) => parentPort?.postMessage(message));
