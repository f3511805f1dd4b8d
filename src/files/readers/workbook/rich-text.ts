import { checkQuota, FILE_QUOTAS } from '../../quotas.ts';
import type { Attributes } from '../xml.ts';

export interface Run {
  text: string;
  /** Undefined where the run has no font of its own, and so has the cell's. */
  isStruck?: boolean;
  level?: string;
}

export function isOn(value: string | undefined): boolean {
  return value !== '0' && value !== 'false';
}

/** Gathers the runs of a shared or an inline string, without their phonetic guides. */
export class RunReader {
  private runs: Run[] = [];
  private font: Omit<Run, 'text'> = {};
  private length = 0;

  open(name: string, { val }: Attributes): void {
    if (name === 'r') this.font = {};
    else if (name === 'rPr') this.font.isStruck = false;
    else if (name === 'strike') this.font.isStruck = isOn(val);
    else if (name === 'vertAlign' && val !== 'baseline') this.font.level = val;
  }

  close(name: string, written: string, path: readonly string[]): void {
    if (name !== 't' || path.at(-1) === 'rPh' || written === '') return;
    this.length += written.length;
    checkQuota(this.length, FILE_QUOTAS.cellLength, 'The workbook');
    const text = written.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    const last = this.runs.at(-1);
    if (last && last.isStruck === this.font.isStruck && last.level === this.font.level) last.text += text;
    else this.runs.push({ text, ...this.font });
  }

  take(): Run[] {
    const { runs } = this;
    [this.runs, this.font, this.length] = [[], {}, 0];
    return runs;
  }
}

/** Raised and lowered numbers are set apart, so that 20⁰₋₀.₁ is not read as 200-0.1. Struck-out runs are left out. */
export function textOf(runs: readonly Run[], isCellStruck: boolean): { text: string; isStruck: boolean } {
  const kept = runs.filter(({ isStruck = isCellStruck }) => !isStruck);
  if (!kept.some(({ text }) => text.trim())) return { text: runs.map(({ text }) => text).join(''), isStruck: true };
  const pieces = kept.map(({ text, level }, at) => {
    const before = kept[at - 1];
    if (!before || before.level === level) return text;
    if (level && before.level && /\d/.test(before.text) && /\d/.test(text)) return `/${text.trim()}`;
    // A raised "o" is a degree sign, and the 2 of "d₂" belongs to its letter.
    if (level && text === 'o' && /\d$/.test(before.text)) return '°';
    return /\d$/.test(before.text) || /^[-+−±]/.test(text) ? ` ${text}` : text;
  });
  return { text: pieces.join(''), isStruck: false };
}
