import { IdentityClient } from 'oci-identity';
import { IdentityDomainsClient } from 'oci-identitydomains';
import { InputError } from '../../core/problem.js';
import { createClient } from '../oci/clients.js';
import { explainFailure, Refusal } from '../oci/failure.js';
import type { Transport } from '../oci/transport.js';
import type { Place } from '../places.js';

/** What is being read, for the progress line and for errors. */
export interface Task {
  /** Follows "Cannot read". */
  what: string;
  /** The verb and resource type that allow it. */
  needs: string;
  /** More to say when OCI refuses. */
  otherwise?: string;
}

export interface Progress {
  requests: number;
  what: string;
}

interface Paging {
  page?: string;
  limit: number;
}

interface Page<T> {
  items: T[];
  opcNextPage?: string;
}

interface ScimPage<T> {
  totalResults: number;
  resources?: T[];
}

/** The most that either API gives in a page. */
const PAGE_SIZE = 1000;

/** A SCIM list that changes while it is read is read again, this many times at most. */
const SCIM_PASSES = 3;

/** Oracle keeps it for its platform services, and no policy of the tenancy can unlock it. */
const MANAGED_COMPARTMENT = 'ROOT/ManagedCompartmentForPaaS';

/** Reads whole lists from one tenancy, and counts its requests. */
export class TenancyReader {
  readonly identity: IdentityClient;
  readonly warnings: string[] = [];
  private requests = 0;

  constructor(
    readonly tenancyId: string,
    private readonly transport: Transport,
    address: { region?: string; endpoint?: string },
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    this.identity = createClient(IdentityClient, transport, address);
  }

  domainClient(url: string): IdentityDomainsClient {
    return createClient(IdentityDomainsClient, this.transport, { endpoint: url });
  }

  async one<T>({ what, needs, otherwise }: Task, request: () => Promise<T>): Promise<T> {
    try {
      const response = await request();
      this.onProgress?.({ requests: ++this.requests, what });
      return response;
    } catch (error) {
      const hint = `Allow this principal to \`${needs} in tenancy\`${otherwise ? `, or ${otherwise}` : ''}.`;
      throw explainFailure(error, `read ${what}`, hint);
    }
  }

  /** One list from every place. The transport bounds how many requests are open at once. */
  async inEach<T>(
    places: Place[],
    task: Task,
    request: (paging: Paging & { compartmentId: string }) => Promise<Page<T>>,
  ): Promise<T[]> {
    const read = async ({ id, name }: Place): Promise<T[]> => {
      const what = `${task.what} in ${name}`;
      try {
        return await this.pages({ ...task, what }, (paging) =>
          request({ ...paging, compartmentId: id }),
        );
      } catch (error) {
        if (!(error instanceof Refusal) || name !== MANAGED_COMPARTMENT) throw error;
        this.warnings.push(`OCI does not show ${what}, which Oracle manages.`);
        return [];
      }
    };
    return (await Promise.all(places.map(read))).flat();
  }

  async pages<T>(task: Task, request: (paging: Paging) => Promise<Page<T>>): Promise<T[]> {
    const pages = new Map<string | undefined, T[]>();
    let page: string | undefined;
    do {
      if (pages.has(page)) throw unsteady(task, 'OCI sent the same page twice');
      const { items, opcNextPage } = await this.one(task, () =>
        request({ page, limit: PAGE_SIZE }),
      );
      pages.set(page, items);
      page = opcNextPage;
    } while (page);
    return [...pages.values()].flat();
  }

  /** SCIM pages by position, so a row that comes or goes meanwhile would hide or repeat another. */
  async scimPages<T extends { id?: string }>(
    task: Task,
    request: (paging: {
      startIndex: number;
      count: number;
      sortBy: string;
    }) => Promise<ScimPage<T>>,
  ): Promise<T[]> {
    const pageAt = (startIndex: number): Promise<ScimPage<T>> =>
      this.one(task, () => request({ startIndex, count: PAGE_SIZE, sortBy: 'ocid' }));
    for (let pass = 0; pass < SCIM_PASSES; pass++) {
      let page = await pageAt(1);
      const total = page.totalResults;
      const rows = new Map<string | undefined, T>();
      for (let read = 0; page.totalResults === total; page = await pageAt(read + 1)) {
        const { resources = [] } = page;
        for (const row of resources) rows.set(row.id, row);
        read += resources.length;
        if (rows.size === total) return [...rows.values()];
        if (resources.length === 0 || rows.size < read || read > total) break;
      }
    }
    throw unsteady(task, 'the pages did not add up to the total that OCI gave');
  }
}

function unsteady({ what }: Task, reason: string): InputError {
  return new InputError({
    message: `Cannot read ${what}: ${reason}.`,
    hint: 'The list may be changing; try again.',
  });
}
