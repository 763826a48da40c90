# shellcheck shell=sh disable=SC2154
# Sourced after jdk.sh, with $scripts set to this folder.

# Sets $user_flags to the user's flags: those in $1, in the JVM's own variables, and in the files
# that these name.
gather_user_flags() {
  user_flags="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} $1 ${_JAVA_OPTIONS:-}"
  set -f
  for flag in $user_flags; do
    case $flag in
      @*) file=${flag#@} ;;
      -XX:VMOptionsFile=*) file=${flag#*=} ;;
      *) continue ;;
    esac
    [ ! -f "$file" ] || user_flags="$user_flags $(sed 's/#.*//' "$file")"
  done
  set +f
}

# Sets $collector and $sizes. The fields are off the heap and a warm step allocates nothing, so a small heap
# and the serial collector will do. The JVM dies of two collectors, or of sizes that contradict
# each other, so each gives way to the user's choice.
choose_heap_flags() {
  collector=-XX:+UseSerialGC
  sizes='-Xms48m -Xmn16m'
  set -f
  for flag in $user_flags; do
    case $flag in
      *-XX:+Use*GC | *-XX:+Use*GC[\"\'] | -XX:+AggressiveHeap) collector='' sizes='' ;;
      *-Xm[nsx]* | *HeapSize=* | *NewSize=* | *RAM*=*) sizes='' ;;
    esac
  done
  set +f
}

# Whether the user says how classes are to be shared, which our own archive could contradict.
user_shares_classes() {
  gather_user_flags "${AXLAT_JAVA_OPTS:-}"
  case $user_flags in
    *-Xshare:* | *-XX:SharedArchiveFile=* | *-XX:ArchiveClassesAtExit=* | *-XX:AOT*) ;;
    *) false ;;
  esac
}

# Sets $cache_flag to the size of a core's second-level cache, where the kernel cannot read it.
find_cache() {
  cache_flag=
  [ ! -r /sys/devices/system/cpu/cpu0/cache/index2/size ] || return 0
  bytes=$(getconf LEVEL2_CACHE_SIZE 2>/dev/null) || return 0
  case $bytes in
    '' | *[!0-9]*) ;;
    *) cache_flag=-Daxlat.cache=$bytes ;;
  esac
}

# Becomes the JVM, so that signals reach it. The arguments follow the flags.
exec_java() {
  # Huge pages for the fields, through madvise. Of two settings glibc takes the later, the user's.
  export GLIBC_TUNABLES="glibc.malloc.hugetlb=1${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}"
  # Loading the Vector API by hand leans on the JDK's internals, which are known only up to 25.
  [ "$feature" -eq 25 ] || set -- --add-modules=jdk.incubator.vector "$@"
  fit_address_space
  gather_user_flags "${AXLAT_JAVA_OPTS:-}"
  choose_heap_flags
  find_cache
  set -f
  # shellcheck disable=SC2086
  exec "$jdk/bin/java" "@$scripts/jvm.options" $collector $sizes $address_flags $cache_flag \
    ${AXLAT_JAVA_OPTS:-} "$@"
}
