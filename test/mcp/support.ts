import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { onTestFinished } from 'vitest';
import { createHost } from '../../src/mcp/host.js';
import { serveMcp } from '../../src/mcp/server.js';
import { liveWorkspace } from '../queries/support.js';

export const LIVE = ['Allow group Ops to manage buckets in compartment Apps'];
export const DRAFT = {
  compartment_path: 'ROOT',
  description: 'Finance reads its buckets',
  statement_text:
    "Allow group Finance to read buckets in compartment Finance where request.region = 'phx'",
};
export const SCENARIO = {
  compartment_path: 'ROOT/Finance',
  principal_key: 'user:Default/anita',
  api_operation: 'oci:ListBuckets',
  where_context: { 'request.region': 'phx' },
};

export function hostOf(load = () => liveWorkspace(LIVE), references?) {
  const product = { name: 'test', version: '1.0.0', description: 'A test.' };
  return createHost({ product, load, references });
}

/** The SDK's client, which holds each answer against the tool's output schema. */
export async function connect(transport) {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(transport);
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  const call = async (name, args?) => {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: args,
    });
    if (isError) throw new Error(content[0].text);
    return structuredContent;
  };
  return { call, tools };
}

export async function clientOf(host) {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  await serveMcp(await host, theirs);
  return connect(ours);
}
