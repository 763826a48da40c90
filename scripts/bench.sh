# shellcheck shell=sh disable=SC2154
# Sourced by the commands in bench, with $root set to the checkout.

scripts=$root/scripts
# shellcheck source=scripts/jdk.sh
. "$scripts/jdk.sh"
# shellcheck source=scripts/java.sh
. "$scripts/java.sh"
# shellcheck source=scripts/build.sh
. "$scripts/build.sh"

# Becomes the JVM that runs the class $1 of the benchmarks. JMH's forks inherit its flags.
exec_bench() {
  find_jdk java
  build bench bench.jar
  exec_java -cp "$root/.build/bench.jar" "$@"
}
