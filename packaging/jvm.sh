# How Java is started. Every launcher reads this file, in the checkout and in the packages.

# The first tier of the compiler and the smallest collector start soonest, and no command runs long enough to want more.
flags="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto -Xlog:disable -Xms48m -Xmn16m -XX:-UsePerfData"

# Java cannot name a file with an accent in the C locale, which is also what a locale that is not installed comes to.
case $(locale charmap 2>&1) in ANSI_X3.4* | *locale:*) export LC_ALL=C.UTF-8 ;; esac

# train JAVA JAR ARCHIVE: archives the classes that a command and the window load, which halves the time to start.
# The archive fits that Java, and that jar under that name. Without a display, it lacks the window's classes.
train() {
  "$1" $flags -XX:DumpLoadedClassList="$3.command" -jar "$2" solve recycle-and-purge --json || true
  "$1" $flags -XX:DumpLoadedClassList="$3.window" -cp "$2" balancetutor.ui.Rehearsal || true
  sed 's/ id: .*//' "$3.command" "$3.window" | awk '!seen[$0]++' >"$3.classes"
  "$1" $flags -Xshare:dump -XX:SharedClassListFile="$3.classes" -XX:SharedArchiveFile="$3" -cp "$2" || true
  rm -f "$3.command" "$3.window" "$3.classes"
} >/dev/null 2>&1 </dev/null
