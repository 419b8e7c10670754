"""Loads a CIS export in oci-policy-analysis 7, analyses it, and simulates a file of scenarios.

Prints one JSON object. Times are processor time in milliseconds, which a busy machine adds little to.
Only its engines are used: nothing is cached, and no usage is reported.
"""

import json
import resource
import sys
import time
from importlib.metadata import version

from oci_policy_analysis.application.context import AppContext
from oci_policy_analysis.application.post_load import run_post_load_pipeline


def now():
    return time.process_time() * 1000


export, scenario_file = sys.argv[1:]
context = AppContext.from_settings({'global_log_level': 'CRITICAL', 'usage_tracking_enabled': False})
if not context.policy_repo.load_from_compliance_output_dir(export):
    sys.exit('The export was not loaded.')

reached = {}
run_post_load_pipeline(context, on_stage=lambda stage, *_: reached.setdefault(stage, now()))
loaded = now()
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == 'darwin' else 1024)

with open(scenario_file) as file:
    scenarios = json.load(file)['scenarios']
allowed = [
    context.simulation.simulate_and_record(
        it['principal_key'], it['compartment_path'], it['api_operation'], it['where_context']
    )['api_call_allowed']
    for it in scenarios
]

result = {
    'version': version('oci-policy-analysis'),
    'findings': reached['Building Cross-Tenancy Corpus'],
    'loaded': loaded,
    'megabytes': peak / 1e6,
    'simulating': now() - loaded,
    'allowed': allowed,
}
json.dump(result, sys.stdout)
