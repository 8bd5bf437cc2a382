# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The Maven build with its JUnit tests, and a project that depends on what it installs.

# A repository of our own, so that the user's gets no artifact from a test.
repository=$tools/maven
rm -rf "$repository/orthobend" "$work/build/maven"
maven() {
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" \
        mvn --batch-mode --no-transfer-progress -Dmaven.repo.local="$repository" "$@"
}

step "Java, JGraphT and ELK with Maven"
maven --file bindings/maven install -Dcmake.build="$work/build" -Dmaven.compiler.failOnWarning >"$out/maven.log" 2>&1 ||
    { cat "$out/maven.log"; fail "the Maven build failed"; }
for name in WrapperTest orthobend.FootprintTest OrthogonalLayoutTest ProviderTest EngineTest; do
    grep "Tests run: [1-9].* in $name" "$out/maven.log" || fail "$name did not run"
done
if grep -rsE 'WARNING( in native|: JNI)' "$out/maven.log" "$work"/build/maven/*/failsafe-reports; then
    fail "the JVM found a misuse of JNI"
fi
for name in orthobend{,-jgrapht,-elk}; do
    for kind in sources javadoc; do
        [[ -f $repository/orthobend/$name/$version/$name-$version-$kind.jar ]] || fail "$name $version has no $kind jar"
    done
done
core=$repository/orthobend/orthobend/$version/orthobend-$version.jar
has_licences "$(unzip -l "$core")"
unzip -l "$core" META-INF/proguard/orthobend.pro >/dev/null || fail "the core jar lacks its rules for ProGuard"
module=$(jar --describe-module --file "$core")
[[ $module == "orthobend@$version "* && $(grep ^requires <<<"$module") == "requires java.base mandated" ]] ||
    fail "the core jar is not the module orthobend, without dependencies: $module"

step "A Maven project that uses them"
cp -r examples/maven "$out"
example() { maven --quiet --file "$out/maven" compile exec:exec -Dprogram="$1"; }
[[ $(example DrawJGraphT) == *"4 bends"* ]] || fail "the JGraphT example is wrong"
[[ $(example DrawElk) == *"0 bends"* ]] || fail "the ELK example is wrong"
