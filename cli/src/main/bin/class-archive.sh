# Keeps an archive of the classes that a solve loads, which a JVM maps in a fraction of the time of loading them.
# The launcher sources this file, after setting `home`, `java` and `fixed`.
# shellcheck shell=sh disable=SC2154

# Runs the JVM with the options and the class path that an archive is tied to.
tied_java() {
  # shellcheck disable=SC2086 # a list of words
  "$java" $fixed "-XX:ErrorFile=$work/error" \
    "-Xbootclasspath/a:$home/lib/picocli.jar" -cp "$home/centralpath-cli.jar:$home/lib/*" "$@"
}

has_date_of() {
  [ -f "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# One stamp names the folder of the jars; the others have the dates of what the archive was made from.
archive_is_current() {
  [ -f "$cache/home" ] && IFS= read -r made_for <"$cache/home" && [ "$made_for" = "$home" ] &&
    has_date_of "$cache/java" "$java" && has_date_of "$cache/lib" "$home/lib" &&
    has_date_of "$cache/jar" "$home/centralpath-cli.jar"
}

# From Java 25 on it is an ahead-of-time cache, in which the classes are also linked.
make_archive() (
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  work=$cache/making.$$
  mkdir -p "$work" || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  rm -f "$cache/classes.aot" "$cache/classes.jsa"
  if tied_java "-XX:AOTCacheOutput=$work/classes" org.centralpath.cli.TrainingRun "$work" && [ -f "$work/classes" ]; then
    mv "$work/classes" "$cache/classes.aot"
  elif tied_java -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=$work/classes" org.centralpath.cli.TrainingRun "$work"; then
    mv "$work/classes" "$cache/classes.jsa"
  fi
  # A JVM that cannot make one is not asked again.
  touch -r "$java" "$cache/java"
  touch -r "$home/lib" "$cache/lib"
  touch -r "$home/centralpath-cli.jar" "$cache/jar"
  printf '%s\n' "$home" >"$cache/home"
)

# Sets `cache` to the folder with the archive, which is made first if need be. Fails if there is none.
find_archive() {
  [ "${CENTRALPATH_ARCHIVE:-on}" != off ] && [ -d "$home/lib" ] || return
  # The JVM may refuse to start with ours beside the user's own settings for sharing classes.
  case $user_options in *-Xshare* | *Archive* | *-XX:AOT* | *SharedClassList*) return 1 ;; esac
  cache=$home/cache
  archive_is_current && return
  if [ ! -w "$home" ]; then
    [ -n "${XDG_CACHE_HOME:-${HOME:-}}" ] || return
    cache=${XDG_CACHE_HOME:-$HOME/.cache}/centralpath/$(printf %s "$home" | cksum | tr ' ' -)
    archive_is_current && return
  fi
  make_archive >/dev/null 2>&1 </dev/null
}
