import { SEVERITIES, type Severity } from './types.js';

export function rankOf(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

export function atMost(ceiling: Severity, severity: Severity): Severity {
  return rankOf(severity) > rankOf(ceiling) ? ceiling : severity;
}
