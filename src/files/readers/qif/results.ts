import { FileError } from '../../file-error.ts';
import { checkQuota, FILE_QUOTAS } from '../../quotas.ts';
import { all, childrenOf, type Element, indexed, textOf } from './elements.ts';
import { isEmptyTwin } from './measurements.ts';

export interface MeasuredElement {
  readonly element: Element;
  /** The serial number of the workpiece, or its place among the results. */
  readonly workpiece: string;
}

const RESULTS = ['Results', 'MeasurementsResults'];

function descendants(from: readonly Element[], isWanted: (name: string) => boolean, found: Element[] = []): Element[] {
  for (const child of childrenOf(from)) {
    if (isWanted(child.name)) found.push(child);
    else if (child.children) descendants([child], isWanted, found);
  }
  return found;
}

function isReading(name: string): boolean {
  return /Characteristic(Measurement|Actual)$/.test(name);
}

/** Every reading of the file, workpiece by workpiece. The versions wrap them differently, so they are found by name. */
export function measurementsOf(root: Element): { measurements: MeasuredElement[]; twins: number } {
  const sections = all(root, RESULTS);
  const components = indexed(descendants(sections, (name) => name === 'ActualComponent'));
  const workpieces = descendants(sections, (name) => name === 'MeasurementResults' || isReading(name));
  let twins = 0;
  const measurements = workpieces.flatMap((results, at) => {
    if (isReading(results.name))
      throw new FileError(`The reading in line ${results.line} belongs to no MeasurementResults.`);
    const serial = (id: string | undefined): string | undefined => textOf(components.get(id ?? ''), 'SerialNumber');
    const common = serial(textOf(results, 'ActualComponentIds', 'Id')) ?? String(at + 1);
    const readings = descendants([results], isReading);
    const kept = readings.filter((reading, place) => !isEmptyTwin(reading, readings[place - 1]));
    twins += readings.length - kept.length;
    return kept.map((element) => ({ element, workpiece: serial(textOf(element, 'ActualComponentId')) ?? common }));
  });
  checkQuota(measurements.length, FILE_QUOTAS.readings, 'The file');
  return { measurements, twins };
}

/** Several readings on one workpiece, as of a hole pattern, are told apart by a count. */
export function sampleNames(measurements: readonly MeasuredElement[]): string[] {
  const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { workpiece } of measurements) totals.set(workpiece, (totals.get(workpiece) ?? 0) + 1);
  return measurements.map(({ workpiece }) => {
    seen.set(workpiece, (seen.get(workpiece) ?? 0) + 1);
    return totals.get(workpiece) === 1 ? workpiece : `${workpiece} (${seen.get(workpiece)})`;
  });
}

export function factsOf(root: Element): Record<string, string> {
  const traces = [...all(root, 'PreInspectionTraceability'), ...all(root, RESULTS, 'InspectionTraceability')];
  const facts = { 'Report number': 'ReportNumber', 'Report date': 'ReportPreparationDate' };
  return Object.fromEntries(
    Object.entries(facts).flatMap(([label, name]) =>
      all(traces[0], name)
        .concat(all(traces[1], name))
        .slice(0, 1)
        .map(({ text }) => [label, text]),
    ),
  );
}
