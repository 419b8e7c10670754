import type { Origin } from '../../core/problem.js';
import type { Declarations } from '../../core/tenancy/declarations.js';
import type { Document } from '../documents/types.js';
import type { LandingZone } from '../landing-zone/read-landing-zone.js';
import type { Sources } from '../types.js';

/** What a reader found in a file, or in one document of it. */
export interface Content extends Partial<Pick<Sources, 'scenarios' | 'guardrails' | 'unread'>> {
  /** Absent if it is not recognised as a source. */
  declarations?: Declarations;
  /** The keys that it defines, if it is a landing-zone configuration. */
  keys?: Pick<LandingZone, 'domains' | 'policyKeys'>;
  /** It could be another tool's list of groups, so it counts only in a folder with policies. */
  tentative?: boolean;
}

export interface SourceText {
  file: string;
  /** The file's name without folder or extension, for a policy that has no other. */
  stem: string;
  text: string;
  lines(): string[];
}

export interface SourceDocument extends Document, Pick<SourceText, 'file' | 'stem'> {
  /** It is `literal` if the value there is text that stands whole on its line. */
  originOf(path: (string | number)[]): Origin;
}

/** Undefined for a document of another kind. Throws an InputError for a faulty one of its own. */
export type DocumentReader = (document: SourceDocument) => Content | undefined;
