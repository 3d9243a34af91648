#!/usr/bin/env bash
# Tries the last commit as its users get it: cloned, installed from `npm pack`, and installed from a git URL.
set -euo pipefail
project="$(cd "$(dirname "$0")/.." && pwd)"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true

echo '== npm start in a fresh clone'
git clone --quiet "$project" "$work/clone"
cd "$work/clone"
npm start >"$work/start.txt"
grep '500 replications' "$work/start.txt"
grep 'Delay balance' "$work/start.txt"
test -z "$(git status --porcelain)"
npm pack --silent --pack-destination "$work"

try_installed() {
  echo "== installed from $1"
  mkdir "$work/$1"
  cd "$work/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install "$2"
  node_modules/.bin/knockon run praha-benesov/variant-1 --workers 2 --out out >/dev/null
  cmp out/balance.csv "$work/clone/results/variant-1/balance.csv"
  node_modules/.bin/knockon init new >/dev/null
  node_modules/.bin/knockon check new >/dev/null
  cp "$project/.ci/consumer.ts" .
  "$work/clone/node_modules/.bin/tsc" --strict --module nodenext --target es2022 consumer.ts
  node consumer.js
}

try_installed pack "$work"/knockon-*.tgz
try_installed git "git+file://$work/clone"
echo 'All three ways of installing work.'
