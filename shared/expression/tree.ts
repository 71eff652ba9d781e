import type { ExpressionNode, NameNode } from './parse';
import { EXPRESSION_FUNCTIONS, EXPRESSION_OPERATORS } from './vocabulary';

export type Formula = (variable: number) => number;

/** Turns a parsed expression into a function of one variable. `bind` says what each name stands for. */
export function compile(node: ExpressionNode, bind: (name: NameNode) => Formula): Formula {
  switch (node.kind) {
    case 'number':
      return () => node.value;
    case 'name':
      return bind(node);
    case 'negation': {
      const operand = compile(node.operand, bind);
      return (x) => -operand(x);
    }
    case 'operation': {
      const apply = EXPRESSION_OPERATORS.get(node.operator)!;
      const left = compile(node.left, bind);
      const right = compile(node.right, bind);
      return (x) => apply(left(x), right(x));
    }
    case 'call': {
      const { apply } = EXPRESSION_FUNCTIONS.get(node.name)!;
      const [first, second] = node.operands.map((operand) => compile(operand, bind));
      return (x) => apply(first(x), second ? second(x) : 0);
    }
  }
}

export function childrenOf(node: ExpressionNode): ExpressionNode[] {
  if (node.kind === 'negation') return [node.operand];
  if (node.kind === 'operation') return [node.left, node.right];
  return node.kind === 'call' ? node.operands : [];
}

export function namesIn(node: ExpressionNode): NameNode[] {
  return node.kind === 'name' ? [node] : childrenOf(node).flatMap(namesIn);
}

const IDENTIFIER = /^[A-Za-z_][A-Za-z0-9_]*$/;
const RESERVED = ['true', 'false', 'null', 'this'];

/** A zone's name as an expression writes it. */
export function zoneReference(zone: string): string {
  return IDENTIFIER.test(zone) && !RESERVED.includes(zone) ? zone : JSON.stringify(zone);
}

const ZONE_REFERENCE = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\b[A-Za-z_]\w*)(\s*\.\s*)(?=[A-Za-z_])/g;

/** Rewrites `from.name` and leaves the rest as the user typed it. Without `to`, the zone's name is dropped. */
export function renameZoneIn(text: string, from: string, to?: string): string {
  return text.replace(ZONE_REFERENCE, (match, owner: string, dot: string) => {
    const zone = /^["']/.test(owner) ? owner.slice(1, -1).replace(/\\(.)/g, '$1') : owner;
    if (zone !== from) return match;
    return to === undefined ? '' : zoneReference(to) + dot;
  });
}
