# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh and platforms.sh.
# The jar in a JVM for Windows, under Wine. platforms.sh sources this.

step "Java on Windows, under Wine"
from_conda openjdk-windows --platform win-64 openjdk=17
# In a shell of its own, for the sake of what platforms.sh runs next.
(
    classes=$out/windows-java copies="$out/copies of the DLL"
    mkdir "$copies"
    compile_java "$classes" "$jar" tests/bindings/java/{Player,shipped/{Loaders,Probe}}.java
    # Drive Z is the root. The DLL that Wine lacks is found on the path.
    export WINEPATH=Z:$out/win-x64
    path="Z:$jar;Z:$classes"
    java=(wine "$tools/openjdk-windows/Library/lib/jvm/bin/java.exe" -Xcheck:jni -Djava.io.tmpdir="Z:$copies")

    "${java[@]}" -cp "Z:$classes" Loaders 3 "$path" Probe
    "${java[@]}" -Dorthobend.library="Z:$built/native/java/win-x64/orthobend_jni.dll" \
        -cp "Z:$classes" Loaders 3 "$path" Probe
    # Java asks how much input is waiting, which Wine can tell of a file but not of a Unix pipe.
    # shellcheck disable=SC2016 # For that shell to expand.
    replay sh -c 'cat >"$0" && exec "$@" <"$0"' "$classes/commands" "${java[@]}" -cp "$path" Player
    # Windows cannot delete a DLL that is loaded, so the last process leaves its own.
    left=("$copies"/*.dll)
    [[ ${#left[@]} == 1 && -f ${left[0]} ]] || fail "one copy of the DLL should be left, and these are: ${left[*]}"
)
