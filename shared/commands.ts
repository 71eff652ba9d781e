export type MenuName = 'File' | 'Edit' | 'View' | 'Model' | 'Data' | 'Fit' | 'Compare' | 'Help';

export interface Command {
  label: string;
  menu: MenuName;
  /** Commands of one group stand together, in the order of this list; a separator parts the groups. */
  group: string;
  /** Puts the command in a submenu of this name. */
  submenu?: string;
  /** In Electron's accelerator syntax, with CmdOrCtrl, Alt and Shift as the modifiers. */
  shortcut?: string;
}

/** Every action of the app. The native menus and the keyboard shortcuts are built from this list. */
// prettier-ignore
export const commands = {
  'model.new': { label: 'New Model…', menu: 'File', group: 'open', shortcut: 'CmdOrCtrl+N' },

  // Library and model files
  'model.open': { label: 'Open from Library…', menu: 'File', group: 'open', shortcut: 'CmdOrCtrl+O' },
  'model.save': { label: 'Save', menu: 'File', group: 'save', shortcut: 'CmdOrCtrl+S' },
  'model.saveAs': { label: 'Save As…', menu: 'File', group: 'save', shortcut: 'CmdOrCtrl+Shift+S' },
  'model.import': { label: 'Import Model Files…', menu: 'File', group: 'files', shortcut: 'CmdOrCtrl+Shift+O' },
  'model.export': { label: 'Export Model File…', menu: 'File', group: 'files' },
  'model.exportJetset': { label: 'Export JetSeT Script…', menu: 'File', group: 'files' },
  'library.exportArchive': { label: 'Export Archive…', menu: 'File', group: 'files', submenu: 'Library' },
  'library.importArchive': { label: 'Import Archive…', menu: 'File', group: 'files', submenu: 'Library' },
  'library.restoreExamples': { label: 'Restore Examples', menu: 'File', group: 'files', submenu: 'Library' },
  'library.showTrash': { label: 'Show Trash', menu: 'File', group: 'files', submenu: 'Library' },
  'library.untrash': { label: 'Restore from Trash', menu: 'File', group: 'files', submenu: 'Library' },
  'library.purge': { label: 'Delete Permanently…', menu: 'File', group: 'files', submenu: 'Library' },
  'library.emptyTrash': { label: 'Empty Trash…', menu: 'File', group: 'files', submenu: 'Library' },
  'library.showFolder': { label: 'Show Library Folder', menu: 'File', group: 'files', submenu: 'Library' },
  'model.rename': { label: 'Rename…', menu: 'File', group: 'save', shortcut: 'F2' },
  'model.duplicate': { label: 'Duplicate', menu: 'File', group: 'save', shortcut: 'CmdOrCtrl+D' },
  'model.history': { label: 'Revision History…', menu: 'File', group: 'save', shortcut: 'CmdOrCtrl+Shift+H' },
  'model.revert': { label: 'Revert to Saved', menu: 'File', group: 'save' },
  'model.trash': { label: 'Move to Trash', menu: 'File', group: 'save' },
  'library.compare': { label: 'Compare Selected Models', menu: 'Compare', group: 'library' },
  'library.search': { label: 'Search Library', menu: 'Edit', group: 'search', shortcut: 'CmdOrCtrl+F' },

  // Figures and tables
  'export.png': { label: 'PNG…', menu: 'File', group: 'export', submenu: 'Export Figure' },
  'export.svg': { label: 'SVG…', menu: 'File', group: 'export', submenu: 'Export Figure' },
  'export.pdf': { label: 'PDF…', menu: 'File', group: 'export', submenu: 'Export Figure', shortcut: 'CmdOrCtrl+E' },
  'export.ecsv': { label: 'ECSV…', menu: 'File', group: 'export', submenu: 'Export Numbers' },
  'export.csv': { label: 'CSV…', menu: 'File', group: 'export', submenu: 'Export Numbers' },
  'export.latex': { label: 'LaTeX…', menu: 'File', group: 'export', submenu: 'Export Numbers' },
  'plot.zoomIn': { label: 'Zoom In', menu: 'View', group: 'plot', submenu: 'Chart' },
  'plot.zoomOut': { label: 'Zoom Out', menu: 'View', group: 'plot', submenu: 'Chart' },
  'plot.reset': { label: 'Reset View', menu: 'View', group: 'plot', submenu: 'Chart' },
  'plot.limits': { label: 'Axis Limits…', menu: 'View', group: 'plot', submenu: 'Chart' },

  // Editor
  'edit.undo': { label: 'Undo', menu: 'Edit', group: 'history', shortcut: 'CmdOrCtrl+Z' },
  'edit.redo': { label: 'Redo', menu: 'Edit', group: 'history', shortcut: 'CmdOrCtrl+Shift+Z' },
  'help.start': { label: 'Getting Started and Shortcuts', menu: 'Help', group: 'help', shortcut: 'F1' },
  'view.editor': { label: 'Editor', menu: 'View', group: 'views', shortcut: 'CmdOrCtrl+1' },
  'view.library': { label: 'Library', menu: 'View', group: 'views', shortcut: 'CmdOrCtrl+2' },
  'view.compare': { label: 'Compare', menu: 'View', group: 'views', shortcut: 'CmdOrCtrl+3' },
  'view.data': { label: 'Data', menu: 'View', group: 'views', shortcut: 'CmdOrCtrl+4' },
  'view.fit': { label: 'Fit', menu: 'View', group: 'views', shortcut: 'CmdOrCtrl+5' },
  'sidebar.parameters': { label: 'Parameters', menu: 'View', group: 'editor', submenu: 'Editor Sidebar' },
  'sidebar.model': { label: 'Model Set-up', menu: 'View', group: 'editor', submenu: 'Editor Sidebar' },
  'sidebar.data': { label: 'Attached Data', menu: 'View', group: 'editor', submenu: 'Editor Sidebar' },
  'sidebar.notes': { label: 'Name and Notes', menu: 'View', group: 'editor', submenu: 'Editor Sidebar' },
  'results.report': { label: 'Energetic Report', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+Alt+1' },
  'results.particles': { label: 'Particle Spectra', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+Alt+2' },
  'results.times': { label: 'Time Scales', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+Alt+3' },
  'results.diagnostics': { label: 'Diagnostics', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+Alt+4' },
  'results.description': { label: 'Model Description', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+Alt+5' },
  'results.fold': { label: 'Fold or Unfold', menu: 'View', group: 'editor', submenu: 'Editor Results', shortcut: 'CmdOrCtrl+J' },
  'results.enlarge': { label: 'Enlarge or Restore', menu: 'View', group: 'editor', submenu: 'Editor Results' },
  'results.explain': { label: 'Show or Hide Explanations of Rows', menu: 'View', group: 'editor', submenu: 'Editor Results' },
  'results.published': { label: "Show or Hide JetSeT's Published Values", menu: 'View', group: 'editor', submenu: 'Editor Results' },
  'frame.obs': { label: 'Observer', menu: 'View', group: 'editor', submenu: 'Frame' },
  'frame.src': { label: 'Source', menu: 'View', group: 'editor', submenu: 'Frame' },
  'frame.blob': { label: 'Comoving (Blob)', menu: 'View', group: 'editor', submenu: 'Frame' },
  'field.FIR': { label: 'Far-Infrared Preset', menu: 'Model', group: 'structure', submenu: 'Add Photon Field' },
  'field.NIR': { label: 'Near-Infrared Preset', menu: 'Model', group: 'structure', submenu: 'Add Photon Field' },
  'field.greyBody': { label: 'Grey Body…', menu: 'Model', group: 'structure', submenu: 'Add Photon Field' },
  'field.table': { label: 'From a Table…', menu: 'Model', group: 'structure', submenu: 'Add Photon Field' },
  'zone.copy': { label: 'Copy of This Zone', menu: 'Model', group: 'structure', submenu: 'Add Zone' },
  'zone.new': { label: 'New Zone…', menu: 'Model', group: 'structure', submenu: 'Add Zone' },
  'zone.library': { label: 'From the Library…', menu: 'Model', group: 'structure', submenu: 'Add Zone' },
  'zone.rename': { label: 'Rename Zone…', menu: 'Model', group: 'structure' },
  'zone.remove': { label: 'Remove Zone', menu: 'Model', group: 'structure' },
  'distribution.load': { label: 'Load Distribution Table…', menu: 'Model', group: 'structure' },
  'ghost.current': { label: 'Pin the Current Curve', menu: 'Model', group: 'overlays', shortcut: 'CmdOrCtrl+G' },
  'ghost.saved': { label: 'Pin a Saved Model…', menu: 'Model', group: 'overlays', shortcut: 'CmdOrCtrl+Shift+G' },
  'sweep.start': { label: 'Sweep a Parameter…', menu: 'Model', group: 'overlays' },
  'overlays.clear': { label: 'Clear Ghosts and Sweep', menu: 'Model', group: 'overlays' },

  // Data
  'data.import': { label: 'Import Flux Points…', menu: 'Data', group: 'import', shortcut: 'CmdOrCtrl+I' },
  'data.paste': { label: 'Paste a Table…', menu: 'Data', group: 'import', shortcut: 'CmdOrCtrl+Shift+V' },
  'data.attach': { label: 'Attach to This Model…', menu: 'Data', group: 'model' },
  'data.residuals': { label: 'Show or Hide Residuals', menu: 'Data', group: 'model' },
  'data.rename': { label: 'Rename Data Set…', menu: 'Data', group: 'set' },
  'data.systematic': { label: 'Set Systematic Error…', menu: 'Data', group: 'set' },
  'data.includeAll': { label: 'Include All Points', menu: 'Data', group: 'set' },
  'data.delete': { label: 'Delete Data Set…', menu: 'Data', group: 'set' },

  // Fitting
  'fit.best': { label: 'Find Best Fit', menu: 'Fit', group: 'run', shortcut: 'CmdOrCtrl+B' },
  'fit.posterior': { label: 'Sample Posterior', menu: 'Fit', group: 'run', shortcut: 'CmdOrCtrl+Shift+B' },
  'fit.cancel': { label: 'Cancel Fit', menu: 'Fit', group: 'run', shortcut: 'CmdOrCtrl+.' },
  'fit.apply': { label: 'Apply Best Fit', menu: 'Fit', group: 'apply', shortcut: 'CmdOrCtrl+Alt+B' },
  'fit.applyMedians': { label: 'Apply Medians', menu: 'Fit', group: 'apply' },
  'fit.freeze': { label: 'Freeze Degenerate Parameters', menu: 'Fit', group: 'apply' },
  'fit.sed': { label: 'Show SED and Residuals', menu: 'Fit', group: 'show' },
  'fit.corner': { label: 'Show Corner Plot', menu: 'Fit', group: 'show' },
  'fit.traces': { label: 'Show Traces', menu: 'Fit', group: 'show' },
  'fit.exportChain': { label: 'Export Chain as ECSV…', menu: 'Fit', group: 'stored' },
  'fit.delete': { label: 'Delete Fit…', menu: 'Fit', group: 'stored' },

  // Comparison
  'compare.new': { label: 'New Comparison', menu: 'Compare', group: 'open' },
  'compare.open': { label: 'Open Comparison…', menu: 'Compare', group: 'open' },
  'compare.add': { label: 'Add Models…', menu: 'Compare', group: 'open' },
  'compare.save': { label: 'Save Comparison', menu: 'Compare', group: 'save' },
  'compare.saveAs': { label: 'Save Comparison As…', menu: 'Compare', group: 'save' },
  'compare.rename': { label: 'Rename Comparison…', menu: 'Compare', group: 'save' },
  'compare.delete': { label: 'Delete Comparison…', menu: 'Compare', group: 'save' },
  'compare.baseline': { label: 'Next Baseline', menu: 'Compare', group: 'show', shortcut: 'CmdOrCtrl+]' },
  'compare.layout': { label: 'Overlaid or Side by Side', menu: 'Compare', group: 'show' },
  'compare.ratio': { label: 'Show or Hide Ratios', menu: 'Compare', group: 'show' },
  'compare.data': { label: 'Show or Hide Data', menu: 'Compare', group: 'show' },
  'compare.differences': { label: 'All Rows or Differences Only', menu: 'Compare', group: 'show' },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof commands;
export const commandIds = Object.keys(commands) as CommandId[];

export function commandOf(id: CommandId): Command {
  return commands[id];
}
