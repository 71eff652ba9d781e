/** Names that some export format would take for markup, a formula, a comment or another type. */
export const HOSTILE_NAMES = [
  '=1+1',
  '<b>x</b>',
  'a_b & c',
  '# not a comment',
  'say "hi", twice; ok',
  '\\input{x} 100% $5 ~^',
  '[1] yes: no',
  'ν Crab é',
];
