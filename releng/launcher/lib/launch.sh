# shellcheck shell=sh
# Starts the command line or the workbench. The fdi scripts of the checkout and of the archives
# both read this file.

cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/fdi-studio

# fail CODE MESSAGE
fail() {
  printf 'fdi: error: %s\n' "$2" >&2
  exit "$1"
}

# Prints a short name for whatever is on standard input.
digest() {
  cksum | { read -r sum size && echo "$sum-$size"; }
}

# Sets java, and java_flags to what keeps its version from printing warnings.
find_java() {
  advice="install Java 17 or newer (Debian: apt-get install default-jdk), or set JAVA_HOME"
  java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] ||
    fail 4 "Java was not found${JAVA_HOME:+ in $JAVA_HOME}: $advice"
  while [ -L "$java" ]; do
    link=$(readlink -- "$java")
    case $link in /*) java=$link ;; *) java=${java%/*}/$link ;; esac
  done
  java=$(CDPATH='' cd -P -- "${java%/*}" && pwd)/${java##*/}
  version=
  # Reading the release file saves starting Java twice.
  if [ -r "${java%/bin/java}/release" ]; then
    while IFS='="' read -r key _ value _; do
      if [ "$key" = JAVA_VERSION ]; then version=$value; fi
    done <"${java%/bin/java}/release"
  fi
  [ -n "$version" ] || version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  major=${version%%[!0-9]*}
  [ "${major:-0}" -ge 17 ] || fail 4 "$java is Java ${version:-of no known version}: $advice"
  java_flags=-Dfile.encoding=UTF-8
  if [ "$major" -ge 23 ]; then
    java_flags="$java_flags --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"
  fi
}

# Java decodes arguments and file names by the locale, and would lose accents in most.
use_utf8() {
  if [ -d /proc/self ]; then export LC_ALL=C.UTF-8; fi
}

# Sets heap from --memory among the arguments. The command itself reports a size that is malformed.
size_heap() {
  heap="-XX:MaxRAMPercentage=75 -Xms512m -Xmn64m"
  size='' previous=''
  for argument; do
    case $argument in --) break ;; --memory=*) size=${argument#*=} ;; esac
    if [ "$previous" = --memory ]; then size=$argument; fi
    previous=$argument
  done
  number=${size%%[!0-9]*}
  case $number in '' | 0* | ???????*) return ;; esac
  case ${size#"$number"} in
    '' | [Mm] | [Mm][Bb]) megabytes=$number ;;
    [Gg] | [Gg][Bb]) megabytes=$((number * 1024)) ;;
    *) return ;;
  esac
  [ "$megabytes" -ge 32 ] || fail 2 "--memory must be at least 32M"
  heap="-Xmx${megabytes}m -Xmn$((megabytes < 512 ? megabytes / 8 : 64))m"
  # Java would exit with 1, which reads as a verdict.
  "$java" -XX:+UseSerialGC "-Xmx${megabytes}m" -version >/dev/null 2>&1 ||
    fail 4 "Java cannot reserve a heap of $size"
}

# cache_folder INSTALLED FILE...: sets folder to a place that lasts while these files stay the same.
cache_folder() {
  # shellcheck disable=SC2012 # The listing is only hashed.
  folder=$cache/start-$(ls -dilLn "$@" | digest)
}

# new_cache_folder INSTALLED: makes that place, and drops those of installations that have changed.
new_cache_folder() {
  for origin in "$cache"/start-*/origin; do
    if [ -f "$origin" ] && IFS= read -r file <"$origin"; then
      if [ ! -e "$file" ] || [ -n "$(find "$file" -prune -newer "$origin")" ]; then
        rm -rf "${origin%/origin}"
      fi
    fi
  done
  mkdir -p "$folder" && printf '%s\n' "$1" >"$folder/origin"
}

# share_classes JAR MODEL: halves the start-up with an archive of the classes that checking MODEL
# and synthesizing its diagnoser load, made on first use. Sets jar and sharing; without a writable
# cache, nothing is shared.
share_classes() {
  jar=$1 sharing=-Xshare:auto
  [ -f "$2" ] || return 0
  cache_folder "$1" "$java"
  if [ ! -f "$folder/done" ]; then
    new_cache_folder "$1" 2>/dev/null || return 0
    # Java 17 shares no classes from a path that a URL would escape.
    case $1 in
      *[!A-Za-z0-9/._-]*) cp "$1" "$folder/$$.jar" && ln "$folder/$$.jar" "$folder/fdi.jar" ;;
    esac 2>/dev/null
  fi
  if [ -f "$folder/fdi.jar" ]; then jar=$folder/fdi.jar; fi
  if [ ! -f "$folder/done" ]; then
    {
      # shellcheck disable=SC2086 # The flags are separate words.
      "$java" $java_flags "-XX:DumpLoadedClassList=$folder/$$.list" -jar "$jar" check "$2" --remedies
      # shellcheck disable=SC2086 # The flags are separate words.
      "$java" $java_flags "-XX:DumpLoadedClassList=$folder/$$.more" -jar "$jar" synthesize "$2" \
        --relax --json -o "$folder/$$.plant"
      # Later versions number the classes of a list, and refuse a number that comes twice.
      sed '/ source: /d; s/ id: [0-9]*$//' "$folder/$$.list" "$folder/$$.more" | awk '!seen[$0]++' >"$folder/$$.all"
      "$java" -XX:MaxRAMPercentage=75 -Xshare:dump "-XX:SharedClassListFile=$folder/$$.all" \
        "-XX:SharedArchiveFile=$folder/$$.jsa" -cp "$jar" && mv -f "$folder/$$.jsa" "$folder/fdi.jsa"
      rm -f "$folder/$$".*
      touch "$folder/done"
    } </dev/null >/dev/null 2>&1
  fi
  if [ -f "$folder/fdi.jsa" ]; then sharing=-XX:SharedArchiveFile=$folder/fdi.jsa; fi
}

# run_command JAR MODEL ARGUMENT...
run_command() {
  installed=$1 model=$2
  shift 2
  [ -r "$installed" ] || fail 4 "$installed is missing"
  use_utf8
  size_heap "$@"
  share_classes "$installed" "$model"
  # Large tables are read at random, which huge pages make cheaper.
  pages=
  if [ -d /sys/kernel/mm/transparent_hugepage ]; then pages=-XX:+UseTransparentHugePages; fi
  # The optimizing compiler would otherwise spend a core on start-up code that never runs again.
  late="-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000"
  # Loops wait as much longer, or each hot method would be compiled twice: for its loop, and whole.
  late="$late -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
  # So would the quick compiler, half of whose work at start-up gains nothing.
  late="$late -XX:Tier3InvocationThreshold=1000 -XX:Tier3MinInvocationThreshold=500"
  late="$late -XX:Tier3CompileThreshold=8000"
  terminals=
  if [ -t 1 ] && [ "${TERM:-dumb}" != dumb ]; then terminals=-Dfdi.terminal.out=true; fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminals="$terminals -Dfdi.terminal.err=true"; fi
  # The serial collector starts soonest and keeps least: the large data are a few primitive arrays.
  # shellcheck disable=SC2086 # The flags are separate words.
  exec "$java" $java_flags $heap -XX:+UseSerialGC -XX:PretenureSizeThreshold=1m $pages $late \
    -XX:-UsePerfData -Xlog:disable "$sharing" \
    $terminals ${FDI_JAVA_OPTIONS:-} -jar "$jar" "$@"
}

# Tells whether the arguments open the workbench, and do not just ask about it.
opens_workbench() {
  [ "${1:-}" = ide ] && [ $# -le 2 ] && case ${2:-} in -*) false ;; esac
}

# prepare_workbench [FOLDER]: refuses at once what could not start, and sets opened.
prepare_workbench() {
  opened=
  if [ $# -gt 0 ]; then
    opened=$(CDPATH='' cd -- "$1" 2>/dev/null && pwd -P) || fail 2 "'$1' is not a folder"
  fi
  [ "$(uname)" = Linux ] || return 0
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
    fail 4 "the workbench needs a screen, and DISPLAY is not set; 'fdi --help' lists what needs none"
  if libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) && [ -z "${LD_LIBRARY_PATH:-}" ]; then
    case $libraries in
      *libgtk-3.so*) ;;
      *) fail 4 "the workbench needs GTK 3: install it (Debian: apt-get install libgtk-3-0)" ;;
    esac
  fi
}

# run_workbench INSTALLATION: writes nothing there, so that it may be read-only.
run_workbench() {
  [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || use_utf8
  workspace=${FDI_WORKSPACE:-${XDG_DATA_HOME:-$HOME/.local/share}/fdi-studio/workspace}
  mkdir -p "$workspace" || fail 4 "the workspace cannot be made; set FDI_WORKSPACE to a folder"
  cache_folder "$1/configuration/config.ini"
  [ -d "$folder" ] || new_cache_folder "$1/configuration/config.ini" ||
    fail 4 "$cache cannot be written; set XDG_CACHE_HOME to a folder"
  if [ "$(uname)" = Darwin ]; then java_flags="$java_flags -XstartOnFirstThread"; fi
  # Xtext's logger would complain that nobody listens to it.
  echo log4j.rootLogger=OFF >"$folder/log4j.properties"
  child=
  trap 'kill "$child"; wait "$child"; exit 143' HUP INT TERM
  while :; do
    # shellcheck disable=SC2086 # The flags are separate words.
    "$java" $java_flags -XX:MaxRAMPercentage=50 -Xss16m ${opened:+"-Dfdi.open=$opened"} \
      "-Dlog4j.configuration=file:$folder/log4j.properties" \
      ${FDI_JAVA_OPTIONS:-} -jar "$1"/plugins/org.eclipse.equinox.launcher_*.jar \
      -name "FDI Studio" -configuration "$folder/configuration" -data "$workspace" &
    child=$!
    wait "$child"
    case $? in
      0) exit 0 ;;
      23 | 24) ;; # The workbench asks to be started again, as after a change of theme.
      *) fail 4 "the workbench failed; its log is $workspace/.metadata/.log" ;;
    esac
  done
}
