#!/bin/sh
# Makes every run of docs/chirality-violation.md, in the folder given. Started again, it goes on
# where it stopped. Further arguments, such as --threads 1, go to each command.
# Outside a clone, set AXLAT to the launcher.
set -eu

examples=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
axlat=${AXLAT:-$examples/../axlat}
out=${1:?usage: run.sh DIR [axlat options]}
shift
options=$*

# Each ensemble has a seed of its own, so that their errors are independent. The box is small
# because the error of a rate in equilibrium falls with the length of the runs, not with the volume.
seed=0
ensemble() {
  name=$1 config=$2 members=$3 flux=$4
  shift 4
  seed=$((seed + 1))
  echo "$name"
  # shellcheck disable=SC2086
  "$axlat" ensemble "$examples/$config" --members "$members" --out "$out/$name" --quiet $options \
    --set initial.seed=$seed --set 'lattice.size=[16,8,8]' --set lattice.flux_quanta="$flux" \
    --set time.dt=0.2 --set time.until=32000 --set output.every=20 --set output.spectra_every= "$@"
}

# m_eff^2 = lambda = e^2/2. The flux grows with e, so that B = B_ext/e stays fixed.
at_charge() {
  name=$1 e=$2 members=$3 flux=$4
  shift 4
  e2=$(LC_ALL=C awk "BEGIN { print $e * $e }")
  half=$(LC_ALL=C awk "BEGIN { print $e * $e / 2 }")
  ensemble "$name-$e" cs-diffusion.toml "$members" "$flux" \
    --set gauge.e2="$e2" --set higgs.thermal_m2="$half" --set higgs.lambda="$half" "$@"
}

at_charge coupling 0.5 32 2
at_charge coupling 0.75 32 3
at_charge coupling 1 32 4
at_charge coupling 1.25 32 5
at_charge coupling 1.5 32 6

larger() {
  at_charge larger "$1" 16 "$2" --set lattice.size=16
}
larger 0.5 4
larger 1 8
larger 1.5 12

# The same box and the same dt/dx, at two thirds of the spacing.
finer() {
  at_charge finer "$1" 16 "$2" --set 'lattice.size=[24,12,12]' \
    --set lattice.dx=0.6666666666666666 --set time.dt=0.13333333333333333 --set output.every=30
}
finer 0.5 2
finer 1 4
finer 1.5 6

# coupling-1 is the ensemble with 4 quanta.
ensemble diffusion-8 cs-diffusion.toml 32 8
for flux in 16 2 0; do
  ensemble diffusion-$flux cs-diffusion.toml 16 $flux
done

ensemble drift chiral-decay.toml 128 8 --set time.until=2000 --set chemical_potential.fixed=true
ensemble decay chiral-decay.toml 384 8 --set time.until=2000
ensemble fluctuation chiral-decay.toml 32 8 --set chemical_potential.mu=0

if [ -e "$out/cascade/run.toml" ]; then
  # shellcheck disable=SC2086
  "$axlat" resume "$out/cascade" $options
else
  # shellcheck disable=SC2086
  "$axlat" run "$examples/inverse-cascade.toml" --out "$out/cascade" $options
fi
