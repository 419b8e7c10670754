import { anyUserNoWhere } from './any-user-no-where.js';
import { consolidationSuggestions } from './consolidation-suggestions.js';
import { invalidStatements } from './invalid-statements.js';
import { overlaps } from './overlaps.js';
import { recommendations } from './recommendations.js';
import { crossTenancyForm } from './refusals/cross-tenancy-form.js';
import { denyNotEnabled } from './refusals/deny-not-enabled.js';
import { duplicateName } from './refusals/duplicate-name.js';
import { emptyPolicy } from './refusals/empty-policy.js';
import { invalidDeclaration } from './refusals/invalid-declaration.js';
import { invalidValue } from './refusals/invalid-value.js';
import { nameOrOcid } from './refusals/name-or-ocid.js';
import { rootOnlyType } from './refusals/root-only-type.js';
import { unknownNames } from './refusals/unknown-names.js';
import { unknownService } from './refusals/unknown-service.js';
import { unknownTag } from './refusals/unknown-tag.js';
import { wrongDomain } from './refusals/wrong-domain.js';
import { riskScores } from './risk-scores.js';
import { anyTenancy } from './security/any-tenancy.js';
import { broadMatchingRule } from './security/broad-matching-rule.js';
import { cisControls } from './security/cis-controls.js';
import { expiredCondition } from './security/expired-condition.js';
import { privilegeEscalation } from './security/privilege-escalation.js';
import { unenforcedDeny } from './security/unenforced-deny.js';
import { unpinnedPrincipal } from './security/unpinned-principal.js';
import { statementLimits } from './statement-limits.js';
import type { Strategy } from './strategy.js';
import { tooOpen } from './too-open.js';
import { unusedDynamicGroups } from './unused-dynamic-groups.js';
import { unusedGroups } from './unused-groups.js';

/** They report nothing, and fill only parts of the overlay that a review does not show. */
export const ADVISERS: readonly Strategy[] = [consolidationSuggestions, recommendations];

/** In the order in which they run. A later one may read what an earlier one put in the overlay. */
export const STRATEGIES: readonly Strategy[] = [
  riskScores,
  overlaps,
  consolidationSuggestions,
  invalidStatements,
  unusedGroups,
  unusedDynamicGroups,
  tooOpen,
  anyUserNoWhere,
  statementLimits,
  privilegeEscalation,
  unpinnedPrincipal,
  anyTenancy,
  broadMatchingRule,
  unenforcedDeny,
  expiredCondition,
  cisControls,
  unknownNames,
  unknownTag,
  unknownService,
  invalidValue,
  nameOrOcid,
  wrongDomain,
  rootOnlyType,
  duplicateName,
  invalidDeclaration,
  emptyPolicy,
  crossTenancyForm,
  denyNotEnabled,
  recommendations,
];
