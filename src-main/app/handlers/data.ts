import { describePoints } from '../../../shared/data/data-set';
import { MAX_DATA_BYTES } from '../../../shared/data/limits';
import type { dataChannels } from '../../../shared/ipc/data';
import { messageOf } from '../../../shared/ipc/failure';
import { interpret, interpretFully } from '../../formats/flux-points/read';
import type { RawTable } from '../../formats/tables/raw-table';
import { readTables } from '../../formats/tables/read-tables';
import { readDistributionCurve, readFieldCurve } from '../../formats/two-column';
import {
  attachedIds,
  changeDataSet,
  createDataSet,
  deleteDataSet,
  getPoints,
  listDataSets,
  setAttached,
} from '../../library/data-sets';
import type { AppContext, Handlers } from '../context';
import { withLibrary } from '../library-service';

const PREVIEW_POINTS = 3000;

export function dataHandlers({ dialogs }: AppContext): Handlers<typeof dataChannels> {
  let opened: RawTable[] | undefined;

  function openedTables(): RawTable[] {
    if (!opened) throw new Error('No data file is open.');
    return opened;
  }

  return {
    'data:list': () => withLibrary(listDataSets),
    'data:points': (id) => withLibrary((database) => getPoints(database, id)),
    'data:attached': (modelId) => withLibrary((database) => attachedIds(database, modelId)),
    'data:attach': ({ modelId, id, attached }) =>
      withLibrary((database) => setAttached(database, modelId, id, attached)),
    'data:change': ({ id, change }) => withLibrary((database) => changeDataSet(database, id, change)),
    'data:delete': (id) => withLibrary((database) => deleteDataSet(database, id)),

    // No filter: a format is recognised by content, whatever the extension.
    'data:choose-files': () =>
      dialogs.openFiles({ title: 'Import flux points', multiple: true, maxBytes: MAX_DATA_BYTES }),
    'data:open': (bytes) => {
      opened = undefined;
      opened = readTables(bytes);
    },
    'data:preview': (mapping) => {
      const interpretation = interpret(openedTables(), mapping);
      const { points } = interpretation;
      const step = Math.ceil(points.length / PREVIEW_POINTS);
      return {
        ...interpretation,
        points: points.filter((_, index) => index % step === 0),
        summary: describePoints(points),
      };
    },
    'data:import': ({ mapping, name, source, modelId }) => {
      const { points, warnings } = interpretFully(openedTables(), mapping);
      return withLibrary((database) => createDataSet(database, { name, source, points, warnings }, modelId));
    },
    'data:close': () => (opened = undefined),

    'data:read-two-column': async ({ kind, restEnergy }) => {
      const [file] = await dialogs.openFiles({ title: `Open a tabulated ${kind}`, maxBytes: MAX_DATA_BYTES });
      if (!file) return null;
      try {
        if ('error' in file) throw new Error(file.error);
        const curve =
          kind === 'field' ? readFieldCurve(file.bytes) : readDistributionCurve(file.bytes, restEnergy);
        return { ...curve, fileName: file.name };
      } catch (error) {
        throw new Error(`${file.name}: ${messageOf(error)}`, { cause: error });
      }
    },
  };
}
