import { readModel } from '../../shared/model/read';
import type { Model } from '../../shared/model/types';
import { quote } from '../../shared/suggest';
import { isPickle } from './jetset/pickle';
import { readJetsetModel } from './jetset/read';
import { decodeText } from './text';

export const MAX_MODEL_FILE_BYTES = 20e6;

export interface ModelFile {
  model: Model;
  source: 'plerion' | 'jetset';
  /** What a JetSeT file held that could not be carried over as it was. */
  warnings: string[];
}

function syntaxMessage(text: string, { message }: SyntaxError): string {
  const position = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
  if (position >= text.trimEnd().length || message.includes('end of JSON')) {
    return 'The file is truncated: it ends in the middle of the model.';
  }
  if (Number.isNaN(position)) return `The file is not valid JSON: ${message.replace(/\s+/g, ' ')}.`;
  const line = text.slice(0, position).split('\n').length;
  const found = quote(text.slice(position, position + 20).split('\n')[0]);
  return `The file is not valid JSON at line ${line}, near ${found}: ${message.replace(/( in JSON)? at position.*/, '')}.`;
}

function parseDocument(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new Error('The file is empty.');
  if (!/^\s*[{[]/.test(text)) {
    throw new Error('This is not a model file: it is neither Plerion JSON nor a JetSeT pickle.');
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(syntaxMessage(text, error as SyntaxError), { cause: error });
  }
}

/** A Plerion model in any text encoding, or a JetSeT pickle, told apart by content. Throws with the cause. */
export function readModelFile(bytes: Uint8Array): ModelFile {
  if (bytes.length > MAX_MODEL_FILE_BYTES) {
    throw new Error(`The file is larger than the limit of ${MAX_MODEL_FILE_BYTES / 1e6} MB for a model.`);
  }
  if (isPickle(bytes)) return { ...readJetsetModel(bytes), source: 'jetset' };
  return { model: readModel(parseDocument(bytes)), source: 'plerion', warnings: [] };
}

/** Lists of numbers stay on one line, so that the largest model that can be made can also be read back. */
export function writeModelFile(model: Model): string {
  const json = JSON.stringify(model, null, 2);
  return `${json.replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s+/g, ''))}\n`;
}
