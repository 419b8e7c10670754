import { captureSnapshot } from '../../src/snapshot/capture/capture.js';
import { OCI_ENV, type FakeOci } from '../support/fake-oci.js';
import { CAPTURED, stored } from './support.js';

export function capture({ endpoint }: FakeOci, options = {}) {
  return captureSnapshot({ env: OCI_ENV, backOffMs: 1, now: CAPTURED, ...options, endpoint });
}

export async function captured(oci: FakeOci, options = {}) {
  return stored((await capture(oci, options)).snapshot);
}
