import type { Strategy } from '../strategy.js';

/** Opting in to denies creates a deny in the root, so a snapshot with none shows that they are off. */
export const denyNotEnabled: Strategy = {
  id: 'deny-not-enabled',
  run({ tenancy: { snapshot }, statements }) {
    const denies = statements.filter(
      ({ origin, grants }) => origin && grants[0]?.effect === 'deny',
    );
    if (denies.length === 0 || !snapshot?.policies) return [];
    const enabled = snapshot.policies.some((policy) =>
      policy.statements.some((text) => /^\s*deny\b/i.test(text)),
    );
    if (enabled) return [];
    return [
      {
        severity: 'medium',
        message:
          'The snapshot holds no deny, so the tenancy has probably not enabled them, and OCI will refuse this statement.',
        hint: 'An administrator enables deny policies in the Console. It cannot be undone.',
        ...{ statement: denies[0], related: denies, identity: 'denies' },
      },
    ];
  },
};
