import path from 'node:path';
import { projectRoot } from './process.mjs';

/** An ESLint rule. Relative imports are resolved first, which a pattern on their text could not do. */
export const layers = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [{ folders, forbidden }] = context.options;

    function isAllowed(source) {
      if (!source.startsWith('.')) {
        return !forbidden.some((name) =>
          name.endsWith('*') ? source.startsWith(name.slice(0, -1)) : source === name,
        );
      }
      const target = path.resolve(path.dirname(context.filename), source) + path.sep;
      return folders.some((folder) => target.startsWith(path.join(projectRoot, folder) + path.sep));
    }

    function check({ source }) {
      if (typeof source?.value !== 'string' || isAllowed(source.value)) return;
      context.report({ node: source, message: `${folders[0]} may not import ${source.value}.` });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
