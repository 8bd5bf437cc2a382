# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh and test-web.
# The npm package and the playground. $CHROMIUM and $FIREFOX may name the browsers, and
# $ORTHOBEND_MERMAID_SOURCES a file of further diagrams for Mermaid.

need chromium command -v "${CHROMIUM:=chromium}"
need firefox-esr command -v "${FIREFOX:=firefox-esr}"
need fonts-liberation test -n "$(fc-list 2>/dev/null)"
install_needed
CHROMIUM=$(command -v "$CHROMIUM") || fail "\$CHROMIUM names no program"
FIREFOX=$(command -v "$FIREFOX") || fail "\$FIREFOX names no program"
export CHROMIUM FIREFOX
scripts/build-javascript

step "JavaScript: the types, and the snapshots"
project=$outside/javascript
mkdir "$project"
cp -r tests/bindings/javascript/{*.js,*.json,hosts} target/javascript/playground.html "$project"
cp -r tests/bindings/elk/same "$project"
# It is installed twice, once in elkjs's place. The lock leaves both out, as they change with each build.
cp "target/javascript/orthobend-$version.tgz" "$project/orthobend.tgz"
npm install --silent --ignore-scripts --no-audit --no-save --prefix "$project"
"$project/node_modules/.bin/tsc" --project "$project"
"$project/node_modules/.bin/tsc" --project bindings/javascript/playground
replay node "$project/player.js"

step "JavaScript: the player of release 0.2"
unpack_release 0.2
cp "$old/tests/bindings/javascript/player.js" "$project/released.js"
replay_release node "$project/released.js"

step "JavaScript: the package's own tests, other programs with it, and the playground"
mkdir "$out/pictures"
ln -s "$out/pictures" "$project"
(cd "$project" && node --test --test-reporter=spec ./*.test.js)
echo "$out/pictures has the screenshots, and what Mermaid and netlistsvg drew"
