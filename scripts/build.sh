# shellcheck shell=sh disable=SC2154
# Sourced after java.sh, with $root set to the checkout. The scripts build into .build, apart from
# Maven's target folders, so that tests, an IDE or `mvn clean` never disturb a run.

# Whether the jar $1 is newer than everything but the tests in the modules that follow it.
is_current() (
  built=$1
  shift
  [ -f "$built" ] && cd "$root" || exit 1
  for module; do
    shift
    set -- "$@" "$module/pom.xml" "$module/src"
  done
  [ -z "$(find pom.xml .mvn examples/*.toml "$@" -path '*/src/test' -prune -o -newer "$built" -print 2>/dev/null)" ]
)

# Waits for the lock on descriptor 9, which the system frees however its holder ends. macOS has
# Perl but no flock.
lock() {
  flock 9 2>/dev/null || perl -e 'flock(STDIN, 2)' <&9 2>/dev/null || true
}

# Has a tiny run leave the classes that it loaded in $class_archive, from which later runs start
# sooner. The JVM ignores an archive that does not suit it, so a failure here does no harm.
archive_classes() {
  cat >.build/tiny.toml <<'END'
lattice = { size = 4, dx = 1 }
time = { dt = 0.1, steps = 2 }
gauge = { e2 = 1 }
higgs = { m2 = 1, lambda = 1 }
chemical_potential = { mu = 1, temperature = 1 }
initial = { kind = "vacuum", seed = 1 }
output = { spectra_every = 2 }
END
  rm -rf .build/*.jsa .build/tiny
  (exec_java -XX:ArchiveClassesAtExit=.build/classes.part -jar "$jar" \
    run .build/tiny.toml --out .build/tiny) && mv -f .build/classes.part "$class_archive"
}

# Brings .build/$2, the self-contained jar of module $1, up to date. The command $3, if any, follows
# each build.
build() {
  is_current "$root/.build/$2" kernel verification "$1" && return
  if ! mkdir -p "$root/.build" 2>/dev/null || [ ! -w "$root/.build" ]; then
    fail "the sources need building, but $root/.build cannot be written."
  fi
  (
    lock
    is_current "$root/.build/$2" kernel verification "$1" && exit
    cd "$root" || exit
    [ ! -t 2 ] || printf 'axlat: building, which happens once per change of the sources\n' >&2
    touch .build/started
    if ! scripts/mvn -q -Dquick -Dlauncher -Dmaven.test.skip -pl "$1" -am package \
      </dev/null >.build/log 2>&1; then
      cat .build/log >&2
      exit 1
    fi
    # Dated from the start, so that an edit during the build counts as newer; renamed into place,
    # so that a running JVM keeps the jar that it has open.
    touch -r .build/started ".build/axlat-$1/$2" && mv -f ".build/axlat-$1/$2" ".build/$2" || exit
    "${3:-true}" </dev/null >>.build/log 2>&1 || true
  ) 9<>"$root/.build/lock" || exit 1
}
