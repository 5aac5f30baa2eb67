# How Java is started. Every launcher reads this file, in the checkout and in the packages.

# The first tier of the compiler starts soonest, and nothing runs long enough to want more.
flags="-XX:TieredStopAtLevel=1 -Xshare:auto -Xlog:disable -XX:-UsePerfData"
# A small heap that grows when it must, and caches that are let go within seconds, keep the window small in memory.
flags="$flags -Xms72m -XX:SoftRefLRUPolicyMSPerMB=1"
# JavaFX 21 draws with sun.misc.Unsafe, of which Java 24 and later warn. This is --sun-misc-unsafe-memory-access=allow
# as a property: an earlier Java ignores it, where the option would stop it from starting.
flags="$flags -Dsun.misc.unsafe.memory.access=allow"
# No option is a date or a database's type, which picocli would otherwise load at every start.
flags="$flags -Dpicocli.converters.excludes=java.sql..+,java.time..+"
# The smallest collector starts soonest.
flags="$flags -XX:+UseSerialGC -Xmn16m"

# The C library would keep megabytes for each thread, and the frames that JavaFX has done with.
export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2} MALLOC_MMAP_THRESHOLD_=${MALLOC_MMAP_THRESHOLD_:-131072}

# Java cannot name a file with an accent in the C locale, which is also what a locale that is not installed comes to.
case $(locale charmap 2>&1) in ANSI_X3.4* | *locale:*) export LC_ALL=C.UTF-8 ;; esac

# train JAVA JAR ARCHIVE LESSON: archives the classes that a command and the window load, which halves the time to start.
# The archive fits that Java, and that jar under that name. Without one, all still works. This needs a display.
# LESSON is training.json: no bundled lesson is a large plant, or is read from a file.
train() {
  "$1" $flags -XX:DumpLoadedClassList="$3.window" -cp "$2" balancetutor.ui.StartupTraining "$3.home" || true
  train_commands "$@"
} >/dev/null 2>&1 </dev/null

# The same without the window. The archive is a static one, since a dynamic one cannot hold picocli's old class files.
train_commands() {
  "$1" $flags -XX:DumpLoadedClassList="$3.command" -jar "$2" solve recycle-and-purge || true
  "$1" $flags -XX:DumpLoadedClassList="$3.json" -jar "$2" solve paracetamol --json || true
  "$1" $flags -XX:DumpLoadedClassList="$3.file" -jar "$2" solve "$4" --json || true
  touch "$3.window"
  # Each class once. A lambda's line stands as often as in any one list, since each serves one place in the code.
  awk 'FNR == 1 { split("", here) } { sub(/ id: .*/, "") } !seen[$0, /^@lambda-proxy/ ? ++here[$0] : 0]++' \
    "$3.command" "$3.json" "$3.file" "$3.window" >"$3.classes"
  "$1" $flags -Xshare:dump -XX:SharedClassListFile="$3.classes" -XX:SharedArchiveFile="$3" -cp "$2" || true
  rm -rf "$3.home" "$3.command" "$3.json" "$3.file" "$3.window" "$3.classes"
} >/dev/null 2>&1 </dev/null
