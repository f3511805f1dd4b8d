import { formula } from '../formula.ts';
import { iso1502 } from './standard.ts';

const { clauses } = iso1502;

export const formulas = {
  goRing: formula(clauses.rings, 'GO ring', 'd2max - ZR', 'mm'),
  notGoRing: formula(clauses.rings, 'NOT GO ring', 'd2min - TR / 2', 'mm'),
  wornRing: formula(clauses.rings, 'worn ring', 'ring + W', 'mm'),
  goCheck: formula(clauses.rings, 'GO check plug', 'ring - m', 'mm'),
  notGoCheck: formula(clauses.rings, 'NOT GO check plug', 'ring + TR / 2', 'mm'),
  wearCheck: formula(clauses.rings, 'wear check plug', 'ring + W', 'mm'),
  setting: formula(clauses.rings, 'setting plug', 'ring - TCP / 2', 'mm'),
  goPlug: formula(clauses.plugs, 'GO plug', 'D2min + ZPL', 'mm'),
  notGoPlug: formula(clauses.plugs, 'NOT GO plug', 'D2max + TPL / 2', 'mm'),
  wornPlug: formula(clauses.plugs, 'worn plug', 'plug - W', 'mm'),
} as const;
