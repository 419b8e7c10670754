import { describe } from 'vitest';
import { anyTenancy } from '../../../src/checks/security/any-tenancy.js';
import { broadMatchingRule } from '../../../src/checks/security/broad-matching-rule.js';
import { cisControls } from '../../../src/checks/security/cis-controls.js';
import { expiredCondition } from '../../../src/checks/security/expired-condition.js';
import { privilegeEscalation } from '../../../src/checks/security/privilege-escalation.js';
import { unenforcedDeny } from '../../../src/checks/security/unenforced-deny.js';
import { unpinnedPrincipal } from '../../../src/checks/security/unpinned-principal.js';
import { runCases } from './run-cases.js';

describe.each([
  ['policies', [privilegeEscalation]],
  ['directory', [privilegeEscalation]],
  ['hosts-and-tags', [privilegeEscalation]],
  ['principals', [unpinnedPrincipal, anyTenancy]],
  ['exposure', [broadMatchingRule, unenforcedDeny, expiredCondition]],
  ['cis', [cisControls]],
])('%s', (name, strategies) => runCases(new URL(`${name}.yaml`, import.meta.url), strategies));
