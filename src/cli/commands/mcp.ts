import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Host } from '../../mcp/host.js';
import { PRODUCT } from '../../renderers/product.js';
import { warn } from '../exit.js';
import { examples, withWorkspace, type WorkspaceFlags } from '../options.js';
import { repeatable } from '../query-options.js';

interface Flags extends WorkspaceFlags {
  reference?: string[];
  http?: boolean;
  host: string;
  port: number;
  allowHost?: string[];
}

export function register(program: Command): void {
  const command = program
    .command('mcp')
    .description('answer an assistant over MCP, or a program over HTTP');
  const http = (option: Option): Option => option.implies({ http: true });
  withWorkspace(command)
    .addOption(
      repeatable('--reference <file>', 'another snapshot that clients may compare; repeatable'),
    )
    .option('--http', 'serve Streamable HTTP and JSON routes instead of standard input and output')
    .addOption(
      http(
        new Option('--host <address>', 'any but loopback needs OCI_POLICY_REVIEW_TOKEN').default(
          '127.0.0.1',
        ),
      ),
    )
    .addOption(
      http(
        new Option('--port <number>', '0 takes any free one').argParser(portNumber).default(8765),
      ),
    )
    .addOption(
      http(repeatable('--allow-host <name>', 'a name that clients reach it by; repeatable')),
    )
    .addHelpText(
      'after',
      examples({
        'For an assistant that starts it': 'mcp policies/ --snapshot tenancy.json',
        'On this machine, for several clients': 'mcp --snapshot tenancy.json --http',
      }),
    )
    .action(run);
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

async function run(path: string | undefined, flags: Flags): Promise<void> {
  const { workspaceOptions } = await import('../workspace.js');
  const { loadWorkspace } = await import('../../review/workspace/workspace.js');
  const { readSnapshotFile } = await import('../../snapshot/read.js');
  const { createHost } = await import('../../mcp/host.js');

  const { reference = [] } = flags;
  // A mistake in one is for whoever starts the server to see.
  for (const file of reference) await readSnapshotFile(file);
  const host = await createHost({
    product: PRODUCT,
    load: async () => loadWorkspace(await workspaceOptions(path, flags)),
    references: new Map(reference.map((file) => [file, () => readSnapshotFile(file)])),
  });
  await (flags.http ? overHttp(host, flags) : overStdio(host));
}

async function overStdio(host: Host): Promise<void> {
  const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js');
  const { serveMcp } = await import('../../mcp/server.js');
  await serveMcp(host, new StdioServerTransport());
  if (process.stdin.isTTY)
    warn('Waiting for an MCP client on standard input. For HTTP, add --http.');
}

async function overHttp(host: Host, flags: Flags): Promise<void> {
  const { TOKEN_VARIABLE } = await import('../../mcp/http/guard.js');
  const { serveHttp } = await import('../../mcp/http/server.js');
  const server = await serveHttp(host, {
    address: flags.host,
    port: flags.port,
    allowedHosts: flags.allowHost,
    token: process.env[TOKEN_VARIABLE] || undefined,
    onError: (error) =>
      warn(...`unexpected error: ${error instanceof Error ? error.stack : error}`.split('\n')),
  });
  const { address, family, port } = server.address() as AddressInfo;
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  warn(`MCP is at ${url}/mcp, and the JSON routes are in ${url}/openapi.json`);
}
