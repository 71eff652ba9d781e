// One entry, so that the app can load the readers when the first data file is opened and not at launch.
export { interpret, interpretFully } from './flux-points/read';
export { readTables } from './tables/read-tables';
export { readDistributionCurve, readFieldCurve } from './two-column';
