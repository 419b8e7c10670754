import type { Block } from '../../hcl/syntax/ast.js';
import { holdsStatements } from '../../readers/statement-text.js';

const OCI_SOURCE = /(?<![a-z])(?:oci|oracle|oke|cd3)(?![a-z]|:\/\/)/i;
const OCI_INPUT = /(?:^|_)(?:tenancy|compartments?|ocids?)(?:_|$)/;

const IDENTITY_SOURCE =
  /(?<![a-z])(?:iam|identity|polic(?:y|ies)|groups?|landing-?zones?(?!\/|-(?:networking|security|observability|governance))|orchestrator)(?![a-z])/i;
const IDENTITY_INPUT =
  /^(?:(?:iam_|policy_|custom_|extra_|additional_)*statements|(?:iam_)?policies|policies_configuration|matching_rules?)$/;
const IDENTITY_SWITCH = /^(?:create|enable)_(?:\w+_)?(?:iam|polic(?:y|ies)|dynamic_groups?)(?:_|$)/;

/** Modules that write policies of their own, and that neither name nor inputs need give away. */
const POLICY_WRITERS =
  /oracle-terraform-modules\/(?:terraform-oci-)?(?:oke|operator|logging|base|ocne|verrazzano)\b|(?:lacework|sysdiglabs|datadog|upwindsecurity)\/|oci-kubernetes-monitoring|oci-openshift|terraform-oci-oke-quickstart|terraform-oci-(?:modules|cis-landing-zone)-(?:security|observability)(?:\.git)?\/\/?(?:vaults|service-connectors)/i;

/** Another cloud's module in the registry, or under its conventional repository name. */
const OTHER_CLOUD = /\/(?:aws|google|azurerm|azuread)(?:\/\/|$)|terraform-(?:aws|google|azurerm)-/i;

/** What a call to a module outside the tree is; undefined if it has nothing to do with OCI. */
export function classifyCall(source: string, call: Block): 'policy-module' | 'module' | undefined {
  const inputs = [...call.attributes.keys()];
  const hasInput = (pattern: RegExp): boolean => inputs.some((name) => pattern.test(name));
  const path = source.replace(/\?.*/, '');
  if ([...call.attributes.values()].some(({ text = '' }) => holdsStatements(text)))
    return 'policy-module';
  const isOci =
    hasInput(OCI_INPUT) || hasInput(/^policies_configuration$/) || OCI_SOURCE.test(path);
  if (!isOci && (OTHER_CLOUD.test(path) || !hasInput(/^(?:policy_)?statements$/))) return undefined;
  const writesPolicies =
    POLICY_WRITERS.test(path) ||
    IDENTITY_SOURCE.test(
      path.replace(
        /[\w-]*(?:log|security|placement|volume|application|service|protection)[_-]groups?|(?:waf|waas|firewall|backup|steering|routing|quota|snapshot|lifecycle)[_-]polic\w+/g,
        '',
      ),
    ) ||
    hasInput(IDENTITY_INPUT) ||
    hasInput(IDENTITY_SWITCH);
  return writesPolicies ? 'policy-module' : 'module';
}

/** The input that switches off all that a module does in IAM, if it is known to have one. */
export function iamSwitchOf(source: string): string | undefined {
  const isOke = canonicalSource(source) === 'oracle-terraform-modules/terraform-oci-oke//';
  return isOke ? 'create_iam_resources' : undefined;
}

/** `owner/repository//folder` for a module on GitHub or in the public registries, in lower case. */
export function canonicalSource(source: string): string | undefined {
  const plain = source
    .toLowerCase()
    .replace(/\?[^/]*$|\?ref=.*/, '')
    .replace(/\/+$/, '');
  const github =
    /^(?:git::)?(?:https:\/\/|ssh:\/\/)?(?:git@)?github\.com[/:]([\w-]+\/[\w-]+)(?:\.git)?(?:\/\/?([\w/-]+))?$/.exec(
      plain,
    );
  if (github) return `${github[1]}//${github[2] ?? ''}`;
  const registry =
    /^(?:registry\.(?:terraform\.io|opentofu\.org)\/)?([\w-]+)\/([\w-]+)\/oci(?:\/\/([\w/-]+))?$/.exec(
      plain,
    );
  return registry ? `${registry[1]}/terraform-oci-${registry[2]}//${registry[3] ?? ''}` : undefined;
}

/** Oracle's landing-zone IAM modules, under their present and former names. */
export function isLandingZoneIam(source: string): boolean {
  return /^(?:oci-landing-zones|oracle-quickstart)\/terraform-oci-(?:modules-iam|cis-landing-zone-iam(?:-modules)?)\/\/(?:policies|compartments|groups|dynamic-groups|identity-domains)$/.test(
    canonicalSource(source) ?? '',
  );
}
