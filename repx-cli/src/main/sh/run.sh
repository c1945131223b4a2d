# Starts Java for a launcher that has set REPX_HOME, the folder of repx.jar, and REPX_LAUNCHER.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || { echo "repx: error: Java 17 or later is needed; install it or set JAVA_HOME" >&2; exit 2; }

# In the plain C locale, Java would garble every argument and file name that is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# Java cannot tell for one stream whether it is a terminal.
terminals=
if [ -t 1 ]; then terminals=out; fi
if [ -t 2 ]; then terminals=$terminals,err; fi

# JAVA_OPTS is split into words on purpose, but is no pattern.
set -f
exec "$java" ${JAVA_OPTS:-} -Drepx.terminals="$terminals" -Drepx.launcher="$REPX_LAUNCHER" \
  -cp "$REPX_HOME/repx.jar" dev.repx.cli.Main "$@"
