#!/bin/sh
# Measures the start, the lessons, memory and Studio, as docs/figures.md describes. Needs Linux, Xvfb and xdotool.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../../.." && pwd)
work=$root/target/speed
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
jar=$root/target/run/balance-tutor.jar

"$root/balance-tutor" --version
rm -rf "$work"
mkdir -p "$work/classes"
"${bin}javac" -proc:none -encoding UTF-8 -d "$work/classes" -cp "$jar" -sourcepath "$root/src-test" "$here/Speed.java"
exec "${bin}java" -cp "$work/classes:$jar" balancetutor.benchmarks.Speed "$root" "$work"
