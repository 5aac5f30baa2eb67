# The Windows zip, as a part of packaging/build.

mingw=x86_64-w64-mingw32

feature_of() { sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"; }

# Sets windows_jdk. Its modules are linked by this system's jlink, which takes only those of its own version.
find_windows_jdk() {
  local feature fetched
  feature=$(feature_of "$jdk")
  fetched=$PWD/target/windows-jdk-$feature
  windows_jdk=${WINDOWS_JDK:-$fetched/Library/lib/jvm}
  if [ -z "${WINDOWS_JDK:-}" ] && [ ! -f "$windows_jdk/release" ]; then
    command -v micromamba >/dev/null ||
      refuse "The Windows zip needs a JDK $feature for Windows (x64). Name its folder in WINDOWS_JDK, or install micromamba to have one fetched."
    micromamba create --yes --quiet --prefix "$fetched" --platform win-64 --override-channels --channel conda-forge \
      --no-deps "openjdk=$feature" </dev/null
  fi
  [ -f "$windows_jdk/jmods/java.base.jmod" ] && [ -f "$windows_jdk/bin/java.exe" ] ||
    refuse "\"$windows_jdk\" is no JDK for Windows. WINDOWS_JDK names the folder that has bin/java.exe and jmods."
  [ "$(feature_of "$windows_jdk")" = "$feature" ] ||
    refuse "The JDK for Windows is version $(feature_of "$windows_jdk"), and this one is $feature. Set JAVA_HOME or WINDOWS_JDK so that they match."
}

# windows_launcher FILE [-DWINDOWED]
windows_launcher() {
  local subsystem=console numbers=${version%%-*}
  [ $# = 1 ] || subsystem=windows
  fill windows/launcher.rc "$work/launcher.rc" NUMBERS="${numbers//./,},0"
  $mingw-windres "${@:2}" -I packaging/windows -I "$work/icons" "$work/launcher.rc" "$work/launcher.o"
  $mingw-gcc -std=c11 -Os -s -Wall -Wextra -Werror -municode -Wl,--subsystem,$subsystem -DJAR_DATE=$jar_date "${@:2}" \
    -I "$windows_jdk/include" -I "$windows_jdk/include/win32" packaging/windows/launcher.c "$work/launcher.o" -o "$1"
}

# The jar is named with no folder: see start_java in launcher.c. Its folder becomes a drive, because Java 17 makes a
# useless archive of a jar whose path has a space.
train_under_wine() (
  cd "$1"
  LC_ALL=C.UTF-8 BALANCE_TUTOR_HOME=$work/home xvfb-run -a bash -c '
    . "$0/jvm.sh"
    . "$0/windows/wine.sh"
    use_wine "$1"
    ln -s "$PWD" "$1/dosdevices/t:"
    windows_java() { wine runtime/bin/java.exe -Dprism.order=sw "$@"; }
    train windows_java balance-tutor.jar classes.jsa "Z:$0/training.json"
    end_wine' "$OLDPWD/packaging" "$work/wine"
  [ -s classes.jsa ] || { echo "The class-data archive for Windows could not be made." >&2; exit 1; }
  # Java makes it read-only, and Explorer would ask about that when the folder is deleted.
  chmod u+w classes.jsa
)

windows_zip() {
  local folder="$work/win/Balance Tutor"
  local lib=$folder/lib
  java_runtime "$lib/runtime" --module-path "$windows_jdk/jmods" --strip-java-debug-attributes
  tool Merge "$lib/balance-tutor.jar" "$app" "$work/win.txt" "$work/win.path" --image "$lib/runtime/bin"
  touch -d @$jar_date "$lib/balance-tutor.jar"
  printf '%s\n' $flags -XX:SharedArchiveFile=classes.jsa >"$lib/flags.txt"
  windows_launcher "$folder/Balance Tutor.exe" -DWINDOWED
  windows_launcher "$folder/balance-tutor.exe"
  { runtime_notice "$windows_jdk"; cat "$work/win.txt" packaging/licences/mingw-w64.txt; } | sed 's/\r*$/\r/' >"$folder/NOTICES.txt"
  if command -v wine >/dev/null; then
    train_under_wine "$lib"
  else
    echo "With no wine, the Windows zip has no class-data archive and starts more slowly." >&2
  fi
  (cd "$work/win" && zip -qr "$out/$name-windows-x64.zip" .)
}
