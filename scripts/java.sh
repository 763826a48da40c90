# shellcheck shell=sh disable=SC2154
# Sourced after jdk.sh, with $scripts set to this folder.

# Becomes the JVM, so that signals reach it. The arguments follow the flags.
exec_java() {
  # Huge pages for the fields, through madvise. Of two settings glibc takes the later, the user's.
  export GLIBC_TUNABLES="glibc.malloc.hugetlb=1${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}"
  # Loading the Vector API by hand leans on the JDK's internals, which are known only up to 25.
  [ "$feature" -eq 25 ] || set -- --add-modules=jdk.incubator.vector "$@"
  set -f
  # shellcheck disable=SC2086
  exec "$jdk/bin/java" "@$scripts/jvm.options" ${AXLAT_JAVA_OPTS:-} "$@"
}
