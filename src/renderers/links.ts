import type { Place } from './document.js';

export interface Links {
  /** The repository's web address, such as `https://github.com/acme/iam`. */
  repository_url: string;
  /** The merge base, where removed lines are found. */
  base_sha: string;
  head_sha: string;
  report_url?: string;
}

export function placeUrl(links: Links, { file, line, lastLine, commit }: Place): string {
  const sha = commit === 'base' ? links.base_sha : links.head_sha;
  const anchor = line === undefined ? '' : `#L${line}${lastLine ? `-L${lastLine}` : ''}`;
  return `${links.repository_url}/blob/${sha}/${encodePath(file)}${anchor}`;
}

export function compareUrl(links: Links): string {
  return `${links.repository_url}/compare/${links.base_sha}...${links.head_sha}`;
}

export function encodePath(file: string): string {
  // The round trip replaces a lone surrogate, on which encodeURIComponent throws.
  return Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
}
