# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The jar inside a product: forgotten handles, class loaders, jlink, shading, ProGuard and Gradle.

sources=tests/bindings/java/shipped
product=$(mktemp -d)
trap 'rm -rf "$product"' EXIT
cp "$jar" "$product"
jar=$product/orthobend.jar classes=$product/classes library=$product/liborthobend_jni.so
unzip -qjd "$product" "$jar" "orthobend/native/$host/*.so"
compile_java "$classes" "$jar" "$sources"/{Forgetful,Loaders}.java
programs=("$sources/Probe.java" tests/bindings/java/Player.java examples/java/Draw.java)
compile_java "$product/programs" "$jar" "${programs[@]}"

# Not the repository of maven.sh, which may run at the same time.
repository=$tools/maven-shipped
maven() {
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" \
        mvn --batch-mode --no-transfer-progress -Dmaven.repo.local="$repository" "$@" >"$out/maven.log" 2>&1 ||
        { cat "$out/maven.log"; fail "mvn $* failed"; }
}

# prints TEXT COMMAND...: the command's output starts with TEXT, and so with no warning.
prints() {
    local output
    { output=$("${@:2}" 2>&1) && [[ $output == "$1"* ]]; } || fail "${*:2} printed: $output"
}

# silent_java ARGUMENTS...: succeeds, and the JVM finds no misuse of JNI.
silent_java() {
    local output
    { output=$(java -Xcheck:jni "$@" 2>&1) && [[ -z $output ]]; } || fail "java $* printed: $output"
}

forgetful() { java -Xlog:gc:file="$out/gc.log" -cp "$jar:$classes" Forgetful "$@"; }
forced_collections() { grep -cF 'System.gc()' "$out/gc.log" || true; }

forgotten_handles() {
    local kind kinds=(read boxes routes editors huge)
    for kind in "${kinds[@]}"; do forgetful forget "$kind"; done
    forgetful close "${kinds[@]}"
    (($(forced_collections) == 0)) || fail "a program that closes all it makes has had a collection forced on it"
    forgetful keep routes
    (($(forced_collections) <= 3)) || fail "$(forced_collections) collections were forced, though all was in use"
}

class_loaders() {
    local loaders=(-cp "$classes" Loaders) path=$jar:$product/programs absent=-Djava.io.tmpdir=$product/absent
    mkdir "$product/copies"
    silent_java -Djava.io.tmpdir="$product/copies" "${loaders[@]}" 100 "$path" Probe
    silent_java -Dorthobend.library="$library" "${loaders[@]}" 3 "$path" Probe
    silent_java "$absent" -Dorthobend.tmpdir="$product/copies" -Dorthobend.library="$library" "${loaders[@]}" 3 "$path" Probe
    rmdir "$product/copies" || fail "copies of the library are left behind"
    [[ $(! java "$absent" -Dorthobend.library="$library" "${loaders[@]}" 2 "$path" Probe 2>&1) == *-Dorthobend.tmpdir* ]] ||
        fail "a class loader with no folder for its copy does not name the property"
    [[ $(! java -Dorthobend.library="$prefix/lib/liborthobend.so" -cp "$path" Probe 2>&1) == *"not of this version"* ]] ||
        fail "a wrong library is not refused as such"
}

runtime_image() {
    jlink --module-path "$jar" --add-modules orthobend --output "$product/image"
    prints "4 bends" "$product/image/bin/java" -XX:-StackTraceInThrowable -cp "$product/programs" Draw
}

install_artifacts() {
    rm -rf "$repository/orthobend" "$work/build/maven"
    maven --file bindings/maven install -Dcmake.build="$work/build" -Dmaven.{test,javadoc,source}.skip
}

shading() {
    local project=$product/shaded name
    mkdir -p "$project/src"
    cp "$sources/pom.xml" "$project"
    cp "${programs[@]}" examples/maven/*.java "$project/src"
    # As if the algorithm were named in a file, which shading does not rewrite.
    sed 's/DrawElk/DrawElkFile/; s/"orthobend"/arguments[0]/' examples/maven/DrawElk.java >"$project/src/DrawElkFile.java"
    maven --file "$project" package -Dorthobend.version="$version"
    for name in plain minimized adapters; do
        if unzip -Z1 "$project/$name.jar" | grep '^orthobend/.*[^/]$'; then fail "$name.jar is not relocated"; fi
    done
    prints "4 bends" java -cp "$project/plain.jar" Draw
    replay java -Xcheck:jni -cp "$project/plain.jar" Player
    replay java -cp "$project/minimized.jar" Player
    # With no folder to unpack into, only the library that the property names can be loaded.
    silent_java -Djava.io.tmpdir="$product/absent" -Dorthobend.library="$library" -cp "$project/plain.jar" Probe
    local both=(-cp "$classes" Loaders 1 "$project/plain.jar:$project/minimized.jar" Probe OtherProbe)
    silent_java "${both[@]}"
    silent_java -Dorthobend.library="$library" "${both[@]}"
    prints "4 bends" java -cp "$project/adapters.jar" DrawJGraphT
    prints "0 bends" java -cp "$project/adapters.jar" DrawElk
    prints "0 bends" java -cp "$project/adapters.jar" DrawElkFile orthobend
}

# shrink PROGRAM RULES...: makes $shrunk of the jar and that program.
shrink() {
    shrunk=$product/shrunk.jar
    rm -f "$shrunk"
    "${proguard[@]}" -injars "$product/programs($1.class,$1\$*.class)" -injars "$jar" -outjars "$shrunk" \
        -libraryjars '<java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)' \
        "-keep class $1 { public static void main(java.lang.String[]); }" "${@:2}" >"$out/proguard.log" 2>&1 ||
        { cat "$out/proguard.log"; fail "ProGuard failed"; }
}

shrinking() {
    local proguard=(proguard) shrunk
    # Those before 7.2 cannot read the classes of Java 17.
    if ! [[ $(proguard 2>&1) =~ version\ (7\.([2-9]|[1-9][0-9])|[89]) ]]; then
        maven --file "$sources/proguard.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
            -DoutputDirectory="$product/proguard"
        proguard=(java -XX:TieredStopAtLevel=1 -cp "$product/proguard/*" proguard.ProGuard)
    fi
    shrink Draw "@$sources/usual.pro"
    prints "4 bends" java -Xcheck:jni -cp "$shrunk" Draw
    # The player prints the simple names of exceptions, for which it needs InnerClasses.
    shrink Player "@$sources/usual.pro" -repackageclasses -overloadaggressively -keepattributes InnerClasses \
        '-keepnames class * extends java.lang.RuntimeException'
    replay java -cp "$shrunk" Player
    unzip -qjd "$product" "$jar" META-INF/proguard/orthobend.pro
    shrink Player "@$product/orthobend.pro" -repackageclasses -allowaccessmodification -keepattributes InnerClasses
    replay java -cp "$shrunk" Player
}

with_gradle() {
    local project=$product/draw
    if ! [[ $(gradle --gradle-user-home "$tools/cache/gradle" --version 2>&1) =~ Gradle\ ([89]|[1-9][0-9])\. ]]; then
        # Without the JDK that it would bring.
        from_conda gradle --no-deps gradle=9
        PATH=$tools/gradle/bin:$PATH
    fi
    mkdir -p "$project/src/main/java"
    cp "$sources/build.gradle" "$project"
    cp examples/java/Draw.java "$project/src/main/java"
    gradle --quiet --offline --no-daemon --gradle-user-home "$tools/cache/gradle" --project-dir "$project" \
        -Prepository="$repository" -PorthobendVersion="$version" installDist
    prints "4 bends" "$project/build/install/draw/bin/draw"
}

step "Java: forgotten handles"
forgotten_handles
step "Java: class loaders"
class_loaders
step "Java: jlink"
runtime_image
step "Java: shading"
install_artifacts
shading
step "Java: ProGuard"
shrinking
step "Java: Gradle"
with_gradle
