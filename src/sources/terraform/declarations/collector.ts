import { groupBy, unique } from '../../../core/collections.js';
import { digest } from '../../../core/digest.js';
import { mergeDeclarations, type Declarations } from '../../../core/tenancy/declarations.js';
import type { Value } from '../../hcl/values/value.js';
import { declare } from '../../readers/roots.js';
import type { Unread } from '../../types.js';
import { settlePolicies, type GuardedPolicy } from './assumptions.js';

/** Gathers what one stack declares, and what could not be read. */
export class Collector {
  readonly policies: GuardedPolicy[] = [];
  readonly tags: { namespace: string; key: string }[] = [];
  readonly namespaces = new Map<string, string>();
  readonly #parts: Declarations[] = [];
  readonly #unread: Unread[] = [];

  /** `names` says what the symbols of some ids and URLs stand for, and `lack` why a value is unknown. */
  constructor(
    private readonly stack: string,
    readonly names: ReadonlyMap<string, Value> = new Map(),
    readonly lack = 'which the repository does not supply',
  ) {}

  add(some: Partial<Declarations>): void {
    this.#parts.push({ ...mergeDeclarations(), ...some });
  }

  /** `content` is all that produces it. */
  report(address: string, what: Omit<Unread, 'subject' | 'fingerprint'>, content: unknown): void {
    const { kind, message, hint, file, line } = what;
    const subject = `${this.stack}:${address}`;
    this.#unread.push({ kind, message, hint, file, line, subject, fingerprint: digest(content) });
  }

  /** One for each subject, whose fingerprint covers all that was reported of it. */
  get unread(): Unread[] {
    return [...groupBy(this.#unread, ({ subject }) => subject).values()].map((same) => ({
      ...(same[0] as Unread),
      fingerprint: digest(same.map(({ fingerprint }) => fingerprint).sort()),
    }));
  }

  get declarations(): Declarations {
    const tagNamespaces = [...this.namespaces].map(([id, name]) => ({
      name,
      keys: this.tags.filter(({ namespace }) => namespace === id).map(({ key }) => key),
    }));
    const own = { ...mergeDeclarations(), policies: settlePolicies(this.policies), tagNamespaces };
    const all = mergeDeclarations([...this.#parts, own]);
    return { ...all, rootIds: unique([...all.rootIds, ...declare(all).rootIds]) };
  }
}
