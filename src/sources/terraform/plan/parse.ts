import { InputError } from '../../../core/problem.js';
import { decodeText } from '../../decode.js';
import { parseJson, validateDocument, type Document } from '../../document.js';
import { valueAt } from '../../documents/values.js';
import { planSchema, type Plan } from './schema.js';

const HINT = 'Run `terraform plan -out=tfplan`, then `terraform show -json tfplan > plan.json`.';

/** Throws an InputError for anything but the JSON of a plan that Terraform finished. */
export function parsePlan(
  file: string,
  content: string | Uint8Array,
): { plan: Plan; document: Document } {
  const text = decodeText(typeof content === 'string' ? Buffer.from(content) : content);
  const refuse = (message: string, hint = HINT): never => {
    throw new InputError({ message, hint, file, line: 1 });
  };
  if (text.startsWith('PK')) refuse('This is a saved plan, and its JSON form is needed.');
  if (text.startsWith('{"@level"'))
    refuse('This is the log of `terraform plan -json`, not the plan.');
  if (text.startsWith('[command]')) {
    const hint = 'Set `terraform_wrapper: false` on the step that sets up Terraform.';
    refuse("A workflow's wrapper has written its own lines into this plan.", hint);
  }
  const document = parseJson(text, file);
  const has = (key: string): boolean => valueAt(document.value, [key]) !== undefined;
  if (!has('resource_changes') && !has('planned_values')) refuse('This is not a Terraform plan.');
  if (!/^[01]\./.test(String(valueAt(document.value, ['format_version']) ?? '1.0')))
    refuse('This plan is in a newer format than can be read.', 'Upgrade oci-policy-review.');
  const plan = validateDocument(planSchema, document, file);
  if (plan.errored) refuse('Terraform stopped at an error, so this plan is incomplete.');
  return { plan, document };
}
