#!/usr/bin/env bash
# Builds the Action outside the workspace, for action.yml.
#   locate         writes the outputs `node`, `key`, `folder` and `built`
#   build FOLDER   with NODE set, leaves the build in FOLDER unless it is there already
set -Eeuo pipefail
# A status of 1 would mean that the gate failed.
trap 'exit 2' ERR

source=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
parts=(package.json package-lock.json tsconfig.json catalog grammar report scripts src)

# The job's own Node if it will do, else one from the runner's tool cache. PATH stays as it is.
find_node() {
  local node check='const [a, b] = process.versions.node.split(".").map(Number); process.exit(a * 100 + b >= 2020 ? 0 : 1)'
  for node in "$(command -v node || true)" "${RUNNER_TOOL_CACHE:-/opt/hostedtoolcache}"/node/*/*/{bin/node,node.exe}; do
    if [[ -x $node ]] && "$node" -e "$check" 2>/dev/null; then
      echo "$node"
      return
    fi
  done
  echo '::error::oci-policy-review needs Node 20.20 or later. Run actions/setup-node first.' >&2
  return 2
}

locate() {
  local node key folder built=false
  node=$(find_node)
  key=$(cd "$source" && "$node" scripts/digest-files.js "${parts[@]}")
  folder=$RUNNER_TEMP/oci-policy-review-build-$key
  if [[ -f $folder/.built ]]; then built=true; fi
  printf 'node=%s\nkey=%s\nfolder=%s\nbuilt=%s\n' "$node" "$key" "$folder" "$built" >>"$GITHUB_OUTPUT"
}

build() {
  local folder=$1
  if [[ -f $folder/.built ]]; then return; fi
  mkdir -p "$folder"
  (cd "$source" && cp -R "${parts[@]}" "$folder")
  cd "$folder"
  PATH=$(dirname "${NODE:?}"):$PATH
  # The job may have set NODE_ENV=production, which would leave out the compiler.
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
  npm run build
  npm prune --omit=dev --ignore-scripts --no-audit --no-fund
  touch .built
}

"$@"
