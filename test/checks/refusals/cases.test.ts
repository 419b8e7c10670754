import { describe } from 'vitest';
import { crossTenancyForm } from '../../../src/checks/refusals/cross-tenancy-form.js';
import { denyNotEnabled } from '../../../src/checks/refusals/deny-not-enabled.js';
import { duplicateName } from '../../../src/checks/refusals/duplicate-name.js';
import { emptyPolicy } from '../../../src/checks/refusals/empty-policy.js';
import { invalidDeclaration } from '../../../src/checks/refusals/invalid-declaration.js';
import { invalidValue } from '../../../src/checks/refusals/invalid-value.js';
import { nameOrOcid } from '../../../src/checks/refusals/name-or-ocid.js';
import { rootOnlyType } from '../../../src/checks/refusals/root-only-type.js';
import { unknownNames } from '../../../src/checks/refusals/unknown-names.js';
import { unknownService } from '../../../src/checks/refusals/unknown-service.js';
import { unknownTag } from '../../../src/checks/refusals/unknown-tag.js';
import { wrongDomain } from '../../../src/checks/refusals/wrong-domain.js';
import { runCases } from '../security/run-cases.js';

const STRATEGIES = [
  ...[unknownNames, unknownTag, unknownService, invalidValue, nameOrOcid, wrongDomain],
  ...[rootOnlyType, duplicateName, invalidDeclaration, emptyPolicy, crossTenancyForm],
  denyNotEnabled,
];

describe.each(['names', 'declarations'])('%s', (name) =>
  runCases(new URL(`${name}.yaml`, import.meta.url), STRATEGIES),
);
