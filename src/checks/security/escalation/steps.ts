// The requests that routes are made of, with the permissions that OCI checks for each.
import { remember, unique } from '../../../core/collections.js';
import type { Step } from './types.js';

const POLICY = { chooses: /^target\.policy\./ };
const USER = { carries: /^target\.(user|domain)\./, chooses: /^target\.credential\./ };
const GROUP = { carries: /^target\.(group|domain)\./ };
const INSTANCE = { carries: /^target\.(instance|tag-namespace)\./ };
const NETWORK = ['VNIC_CREATE', 'VNIC_ATTACH', 'SUBNET_ATTACH'];
const TAG = 'TAG_NAMESPACE_USE';

const credential = (permission: string, ...operations: string[]): Step => ({
  operations,
  permissions: [permission, 'USER_UPDATE'],
  ...USER,
});

const tagging = (permission: string, operation: string, carries: RegExp): Step => ({
  operations: [operation],
  permissions: [permission],
  anywhere: [TAG],
  carries,
});

const LAUNCH: Step = {
  operations: ['LaunchInstance'],
  permissions: ['INSTANCE_CREATE'],
  anywhere: NETWORK,
  carries: /^target\.tag-namespace\./,
  chooses: /^target\.image\./,
};

export const STEPS = {
  createPolicy: { operations: ['CreatePolicy'], permissions: ['POLICY_CREATE'], ...POLICY },
  updatePolicy: { operations: ['UpdatePolicy'], permissions: ['POLICY_UPDATE'], ...POLICY },
  deletePolicy: { operations: ['DeletePolicy'], permissions: ['POLICY_DELETE'], ...POLICY },
  join: {
    operations: ['AddUserToGroup'],
    permissions: ['GROUP_UPDATE', 'USER_UPDATE'],
    ...GROUP,
    chooses: /^target\.user\./,
  },
  mapGroup: {
    operations: ['AddIdpGroupMapping', 'CreateIdpGroupMapping', 'UpdateIdpGroupMapping'],
    permissions: ['IDENTITY_PROVIDER_UPDATE', 'GROUP_UPDATE'],
    ...GROUP,
  },
  editRule: {
    operations: ['UpdateDynamicGroup'],
    permissions: ['DYNAMIC_GROUP_UPDATE'],
    carries: /^target\.(dynamicgroup|domain)\./,
  },
  apiKey: credential('USER_APIKEY_ADD', 'UploadApiKey'),
  password: credential('USER_UIPASS_RESET', 'CreateOrResetUIPassword'),
  authToken: credential('USER_AUTHTOKEN_SET', 'CreateAuthToken'),
  secretKey: credential('USER_SECRETKEY_ADD', 'CreateCustomerSecretKey', 'CreateSecretKey'),
  swiftPassword: credential('USER_SWIFTPASS_SET', 'CreateSwiftPassword'),
  oauthClient: credential('USER_OAUTH2_CLIENT_CRED_CREATE', 'CreateOAuthClientCredential'),
  createUser: {
    operations: ['CreateUser'],
    permissions: ['USER_CREATE'],
    carries: /^target\.domain\./,
    chooses: /^target\.user\.name/,
  },
  manageDomain: {
    operations: ['UpdateDomain'],
    permissions: ['DOMAIN_DEACTIVATE', 'DOMAIN_UPDATE'],
    carries: /^target\.domain\./,
  },
  editNetworkSource: {
    operations: ['UpdateNetworkSource'],
    permissions: ['NETWORK_SOURCE_UPDATE'],
  },
  launch: LAUNCH,
  launchTagged: { ...LAUNCH, anywhere: [...NETWORK, TAG] },
  command: {
    operations: ['CreateInstanceAgentCommand'],
    permissions: ['INSTANCE_AGENT_COMMAND_CREATE'],
    ...INSTANCE,
  },
  readCommand: {
    operations: ['GetInstanceAgentCommand'],
    permissions: ['INSTANCE_AGENT_COMMAND_READ'],
    ...INSTANCE,
  },
  readOutput: {
    operations: ['GetInstanceAgentCommandExecution'],
    permissions: ['INSTANCE_AGENT_COMMAND_EXECUTION_INSPECT'],
    ...INSTANCE,
  },
  session: {
    operations: ['CreateSession'],
    permissions: ['BASTION_SESSION_CREATE', 'BASTION_USE'],
    carries: /^target\.bastion/,
  },
  readSecret: {
    operations: ['GetSecretBundle', 'GetSecretBundleByName'],
    permissions: ['SECRET_BUNDLE_READ'],
    carries: /^target\.(secret|vault)\./,
  },
  shareBucket: {
    operations: ['CreatePreauthenticatedRequest'],
    permissions: ['PAR_MANAGE'],
    carries: /^target\.bucket\./,
  },
  useTags: { operations: ['UpdateTag'], permissions: [TAG], carries: /^target\.tag-namespace\./ },
  tagInstance: tagging('INSTANCE_UPDATE', 'UpdateInstance', INSTANCE.carries),
  tagGroup: tagging('GROUP_UPDATE', 'UpdateGroup', /^target\.(group|domain|tag-namespace)\./),
  tagCompartment: tagging('COMPARTMENT_UPDATE', 'UpdateCompartment', /^target\.tag-namespace\./),
} satisfies Record<string, Step>;

const needs = new Map<Step, string[]>();

export function needsOf(step: Step): readonly string[] {
  return remember(needs, step, () => [...step.permissions, ...(step.anywhere ?? [])]);
}

export const SENSITIVE = unique(Object.values(STEPS).flatMap(needsOf));
