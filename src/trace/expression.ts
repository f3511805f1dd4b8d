import { createRequire } from 'node:module';

// jsep's typings describe its CommonJS build only.
const parse: (text: string) => Node = createRequire(import.meta.url)('jsep');

type Node =
  | { type: 'Literal'; value: number }
  | { type: 'Identifier'; name: string }
  | { type: 'UnaryExpression'; operator: string; argument: Node }
  | { type: 'BinaryExpression'; operator: string; left: Node; right: Node }
  | { type: 'CallExpression'; callee: { name: string }; arguments: Node[] };

type Evaluate = (operand: (name: string) => number) => number;

const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** Angles are in degrees. */
const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  sin: (angle) => Math.sin(angle * RADIANS_PER_DEGREE),
  cos: (angle) => Math.cos(angle * RADIANS_PER_DEGREE),
  tan: (angle) => Math.tan(angle * RADIANS_PER_DEGREE),
  acos: (ratio) => Math.acos(ratio) / RADIANS_PER_DEGREE,
  atan: (ratio) => Math.atan(ratio) / RADIANS_PER_DEGREE,
};

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '**': (left, right) => left ** right,
};

function compile(node: Node): Evaluate {
  if (node.type === 'Literal') return () => node.value;
  if (node.type === 'Identifier') return node.name === 'pi' ? () => Math.PI : (operand) => operand(node.name);
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const argument = compile(node.argument);
    return (operand) => -argument(operand);
  }
  const operator = node.type === 'BinaryExpression' && OPERATORS[node.operator];
  if (operator) {
    const [left, right] = [compile(node.left), compile(node.right)];
    return (operand) => operator(left(operand), right(operand));
  }
  const called = node.type === 'CallExpression' && FUNCTIONS[node.callee.name];
  if (!called) throw new Error(`A formula cannot contain ${JSON.stringify(node)}`);
  const values = node.arguments.map(compile);
  return (operand) => called(...values.map((value) => value(operand)));
}

/** Bounded, because every expression is a constant of the source code or of a rule. */
const compiled = new Map<string, Evaluate>();

/** The text that a step shows is the text that is evaluated, so the two cannot drift apart. */
export function evaluate(expression: string, operand: (name: string) => number): number {
  let run = compiled.get(expression);
  if (!run) {
    run = compile(parse(expression.replaceAll('^', '**')));
    compiled.set(expression, run);
  }
  return run(operand);
}

/** Writes an expression for people, with each operand replaced by what `operand` gives for its name. */
export function spell(expression: string, operand: (name: string) => string): string {
  return expression
    .replace(/[A-Za-z]\w*\(?/g, (word) => (word.endsWith('(') ? word : word === 'pi' ? 'π' : operand(word)))
    .replaceAll('+ -', '- ')
    .replace(/([-*/] )(-[\d.]+)/g, '$1($2)')
    .replace(/^-(-[\d.]+)/, '-($1)')
    .replace(/abs\(([^()]*)\)/g, '|$1|')
    .replaceAll('sqrt', '√')
    .replaceAll('*', '×');
}
