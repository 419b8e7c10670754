import { buffer } from 'node:stream/consumers';
import { ObjectStorageClient } from 'oci-objectstorage';
import { describeObject, type ObjectLocation } from '../object-location.js';
import { createClient } from './clients.js';
import { explainFailure, OciFailure } from './failure.js';
import { createTransport, type TransportOptions } from './transport.js';
import type { Session } from './sign-in.js';

export interface DownloadOptions extends TransportOptions {
  endpoint?: string;
  /** The version that the caller holds. */
  etag?: string;
}

/** An object's content, or nothing if it still has the given ETag. */
export async function download(
  { signer }: Session,
  location: ObjectLocation,
  { endpoint, etag, ...transport }: DownloadOptions,
): Promise<{ bytes: Uint8Array; etag?: string } | undefined> {
  const client = createClient(ObjectStorageClient, createTransport(signer, transport), {
    region: location.region,
    endpoint,
  });
  try {
    const response = await client.getObject({
      namespaceName: location.namespace,
      bucketName: location.bucket,
      objectName: location.object,
      ifNoneMatch: etag,
    });
    return { bytes: await buffer(response.value), etag: response.eTag };
  } catch (error) {
    if (error instanceof OciFailure && error.status === 304 && etag !== undefined) return undefined;
    const hint = 'Check its name, and that a policy lets this principal `read objects` there.';
    throw explainFailure(error, `get the snapshot ${describeObject(location)}`, hint);
  }
}
