# shellcheck shell=sh disable=SC2034
# Sourced by the other scripts. find_jdk sets $jdk to the home of a JDK 25 or newer, with its
# $jdk_version and that version's first number, $feature; or it exits.

# In a plain C locale, or one that is not installed, a JVM cannot name a file with an accent.
case $(locale charmap 2>&1) in
  *ANSI_X3.4* | *Cannot*) export LC_ALL=C.UTF-8 ;;
esac

fail() {
  printf 'axlat: %s\n' "$1" >&2
  shift
  [ $# -eq 0 ] || printf '  %s\n' "$@" >&2
  exit 1
}

# Sets $resolved to the file that $1 names once every symlink to it is followed.
follow_links() {
  resolved=$1
  while [ -h "$resolved" ]; do
    link=$(readlink "$resolved")
    case $link in
      /*) resolved=$link ;;
      *) resolved=${resolved%/*}/$link ;;
    esac
  done
}

# Whether $1 is the home of a JDK 25 or newer that has the tool $2; if so, sets $jdk. The version
# comes from the release file, so that no JVM starts.
try_jdk() {
  [ -n "$1" ] && [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ jdk_version _; do
    if [ "$key" = JAVA_VERSION ]; then
      feature=${jdk_version%%[!0-9]*}
      [ "${feature:-0}" -ge 25 ] && jdk=$1
      return
    fi
  done <"$1/release"
  return 1
}

try_jdks_on_path() {
  rest=$PATH:
  while [ -n "$rest" ]; do
    candidate=${rest%%:*}/java
    rest=${rest#*:}
    [ -x "$candidate" ] || continue
    follow_links "$candidate"
    try_jdk "${resolved%/bin/java}" "$1" && return
  done
  return 1
}

try_installed_jdks() {
  user=${HOME:-/nonexistent}
  for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    "${SDKMAN_DIR:-$user/.sdkman}"/candidates/java/* "$user"/.jdks/* "$user"/.gradle/jdks/* \
    "$user"/.asdf/installs/java/* "$user"/.local/share/mise/installs/java/* \
    /Library/Java/JavaVirtualMachines/* "$user"/Library/Java/JavaVirtualMachines/* \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk /usr/local/opt/openjdk*/libexec/openjdk.jdk \
    /home/linuxbrew/.linuxbrew/opt/openjdk*/libexec "${CONDA_PREFIX:-/nonexistent}"/lib/jvm \
    /opt/java/* /opt/*jdk* /usr/local/*jdk* "$user"/*jdk*; do
    try_jdk "$candidate" "$1" || try_jdk "$candidate/Contents/Home" "$1" || continue
    return 0
  done
  return 1
}

# A wrapper script or shim on the PATH reveals its JDK only when it runs, so this comes last.
try_java_wrapper() {
  try_jdk "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')" "$1"
}

# Sets $address_flags to what lets a JVM live under `ulimit -v`. Left alone it reserves half the
# limit for its heap and 1 GB for classes, and glibc takes 64 MB more for each thread.
fit_address_space() {
  address_flags=
  # shellcheck disable=SC3045 # dash, bash, ksh and BusyBox all have -v.
  kilobytes=$(ulimit -v 2>/dev/null) || return 0
  case $kilobytes in
    '' | *[!0-9]*) return 0 ;;
  esac
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
  address_flags="-XX:ErgoHeapSizeLimit=$((kilobytes / 8))k -XX:CompressedClassSpaceSize=128m"
  address_flags="$address_flags -XX:ReservedCodeCacheSize=128m"
}

# $1 is the tool that the caller needs: java to run, javac to build.
find_jdk() {
  try_jdk "${JAVA_HOME:-}" "$1" || try_jdks_on_path "$1" || try_installed_jdks "$1" ||
    try_java_wrapper "$1" ||
    fail "found no JDK 25 or newer (with bin/$1) in JAVA_HOME, on the PATH or in the usual places." \
      "Install one in any of these ways, or set JAVA_HOME to one that you have:" \
      "  Debian, Ubuntu  sudo apt install openjdk-25-jdk-headless" \
      "  Fedora, RHEL    sudo dnf install java-25-openjdk-devel" \
      "  macOS           brew install openjdk@25" \
      "  without root    unpack one from https://adoptium.net into ~/.jdks"
}
